namespace Lcd.RegisterGen.Cli.Tests.Docs;

public sealed class DocsCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Output => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("markdown", "Alpha.md", "Beta.md")]
    [InlineData("html", "Alpha.html", "Beta.html")]
    public void Each_map_gives_one_file_named_for_its_device(string format, string first, string second)
    {
        var run = Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", "Beta"), "--format", format, "-o", Output);

        Assert.Equal(0, run.Exit);
        Assert.Equal([first, second], Directory.GetFileSystemEntries(Output).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("markdown")]
    [InlineData("html")]
    public void A_family_member_by_name_gives_the_same_bytes_as_the_map_by_path(string format)
    {
        Lcdreg.Run("docs", "--chip", "s1d15607", "--format", format, "-o", Output);
        Lcdreg.Run("docs", Repository.MapPath("S1D15605"), "--format", format, "-o", _folder.PathOf("again"));

        Assert.Equal(
            File.ReadAllBytes(Assert.Single(Directory.GetFiles(Output))),
            File.ReadAllBytes(Assert.Single(Directory.GetFiles(_folder.PathOf("again")))));
    }

    [Fact]
    public void Check_names_a_missing_file_and_does_not_even_make_the_folder()
    {
        var run = Lcdreg.Run("docs", Map("a", "Alpha"), "-o", Output, "--check");

        Assert.Equal(1, run.Exit);
        Assert.Contains("Alpha.md(1,1): error: The file is missing.", run.Error);
        Assert.False(Directory.Exists(Output));
    }

    [Fact]
    public void Check_names_only_the_stale_file_and_leaves_it_as_it_is()
    {
        Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", "Beta"), "-o", Output);
        string before = File.ReadAllText(Path.Combine(Output, "Beta.md"));

        var run = Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", "Beta", bits: "4:0"), "-o", Output, "--check");

        Assert.Equal(1, run.Exit);
        Assert.Contains("Beta.md(1,1): error: The file is out of date.", run.Error);
        Assert.DoesNotContain("Alpha", run.Error);
        Assert.Equal(before, File.ReadAllText(Path.Combine(Output, "Beta.md")));
    }

    [Fact]
    public void A_current_file_passes_the_check_and_is_not_rewritten_even_with_CRLF()
    {
        Lcdreg.Run("docs", Map("a", "Alpha"), "-o", Output);
        string page = Path.Combine(Output, "Alpha.md");
        File.WriteAllText(page, File.ReadAllText(page).ReplaceLineEndings("\r\n"));

        Assert.Equal(0, Lcdreg.Run("docs", Map("a", "Alpha"), "-o", Output, "--check").Exit);
        Assert.Equal(0, Lcdreg.Run("docs", Map("a", "Alpha"), "-o", Output).Exit);
        Assert.Contains("\r\n", File.ReadAllText(page));
    }

    [Fact]
    public void One_faulty_map_keeps_every_file_from_being_written()
    {
        var run = Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", "Beta", bits: "8:0"), "-o", Output);

        Assert.Equal(2, run.Exit);
        Assert.Matches(@"b\.regmap\.json\(2,\d+\): error LCD0013", run.Error);
        Assert.False(Directory.Exists(Output));
    }

    [Theory]
    [InlineData("Alpha")]
    [InlineData("ALPHA")]
    public void Two_maps_of_one_device_are_refused_with_both_named(string second)
    {
        var run = Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", second), "-o", Output);

        Assert.Equal(2, run.Exit);
        Assert.Matches(@"b\.regmap\.json\(1,33\): .*a\.regmap\.json also describes", run.Error);
        Assert.False(Directory.Exists(Output));
    }

    [Fact]
    public void A_folder_in_the_place_of_one_file_keeps_the_others_from_being_written()
    {
        Directory.CreateDirectory(Path.Combine(Output, "Beta.md"));

        var run = Lcdreg.Run("docs", Map("a", "Alpha"), Map("b", "Beta"), "-o", Output);

        Assert.Equal(2, run.Exit);
        Assert.Contains("Beta.md(1,1): The file cannot be written.", run.Error);
        Assert.Empty(Directory.GetFiles(Output));
    }

    [Theory]
    [InlineData("", "Give either maps or --chip.")]
    [InlineData("a.regmap.json --chip S6D0144", "Give either maps or --chip.")]
    [InlineData("--chip ILI9341", "There is no chip 'ILI9341'.")]
    [InlineData("--chip S6D0144 --format pdf", "pdf")]
    [InlineData("absent.regmap.json", "absent.regmap.json(1,1): There is no such file.")]
    public void A_call_that_cannot_be_read_exits_with_2(string arguments, string message)
    {
        var run = Lcdreg.Run(["docs", "-o", Output, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal(2, run.Exit);
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("markdown", "Large.md", "device.Write(new R1099 { Level = 0 });")]
    [InlineData("html", "Large.html", "</html>")]
    public void A_page_goes_on_past_a_thousand_registers_and_a_mebibyte(string format, string name, string ending)
    {
        var registers = Enumerable.Range(0, 1100).Select(n => $$"""
            { "name": "R{{n}}", "address": {{n}}, "summary": "{{new string('s', 400)}}", "fields": [ { "name": "Level", "bits": "3:0" } ] }
            """);
        string map = _folder.Write(
            "large.regmap.json",
            $$"""{ "formatVersion": 1, "device": "Large", "addressBits": 16, "registers": [{{string.Join(",", registers)}}] }""");

        Assert.Equal(0, Lcdreg.Run("docs", map, "--format", format, "-o", Output).Exit);

        string page = File.ReadAllText(Path.Combine(Output, name));
        Assert.InRange(page.IndexOf(ending, StringComparison.Ordinal), 1 << 20, int.MaxValue);
    }

    private string Map(string name, string device, string bits = "3:0") => _folder.Write(name + ".regmap.json", $$"""
        { "formatVersion": 1, "device": "{{device}}",
          "registers": [ { "name": "Setup", "address": 1, "fields": [ { "name": "Level", "bits": "{{bits}}" } ] } ] }
        """);
}
