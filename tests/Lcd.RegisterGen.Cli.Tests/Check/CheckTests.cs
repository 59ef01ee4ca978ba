using System.Text;

namespace Lcd.RegisterGen.Cli.Tests.Check;

public sealed class CheckTests : IDisposable
{
    private const string Faulty = """
        { "formatVersion": 1, "device": "Chip", "summary": "Température", "regsters": [],
          "registers": [
            { "name": "One", "address": 1, "fields": [ { "name": "A", "bits": "3:0" }, { "name": "B", "bits": "8:3" } ] },
            { "name": "one", "address": 1, "reset": "0x100" } ] }
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Faulty, "utf-8", 1)]
    [InlineData(Faulty, "utf-16", 1)]
    [InlineData(Faulty, "utf-16BE", 1)]
    [InlineData(Faulty, "latin1", 2)]
    [InlineData("", "latin1", 2)]
    [InlineData("{ \"formatVersion\": 1,\n  \"device\" }", "utf-8", 2)]
    [InlineData("{ \"formatVersion\": 2 }", "utf-8", 2)]
    public void The_errors_are_those_of_the_compiler(string text, string encoding, int exit)
    {
        string path = _folder.PathOf("Chip.regmap.json");
        File.WriteAllText(path, text.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        var run = Lcdreg.Run("check", path);

        Assert.Equal((exit, ""), (run.Exit, run.Output));
        Assert.Equal(string.Concat(UserProject.MapErrors(path).Select(error => error + "\n")), run.Error);
    }

    [Fact]
    public void Every_map_is_checked_and_the_worst_decides_the_exit_code()
    {
        string sound = Repository.PathOf("tests", "Maps", "Dcs.regmap.json"), missing = _folder.PathOf("none.json");

        var run = Lcdreg.Run("check", missing, _folder.Write("bad.json", Faulty), sound);

        Assert.Equal((2, $"{sound}: Dcs, 6 commands: ok\n"), (run.Exit, run.Output));
        Assert.StartsWith($"{missing}(1,1): There is no such file.\n{_folder.PathOf("bad.json")}(1,67): error LCD0003", run.Error);
    }

    [Theory]
    [InlineData("\"encoding\": \"0x2A\"", "A row is bits, not hex")]
    [InlineData("\"encoding\": \"0x01 0x10\"", "A row is bits, not hex")]
    [InlineData("\"encoding\": \"0000_0000\", \"description\": \"\"", "The keys are name, summary,")]
    public void A_habit_from_other_formats_gets_one_error_with_advice(string keys, string advice)
    {
        string map = $$"""{ "formatVersion": 1, "device": "Chip", "commands": [ { "name": "Go", {{keys}} } ] }""";

        Assert.Contains(advice, Assert.Single(Lcdreg.WithInput(map, "check", "-").Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void Whole_numbers_may_end_in_point_zero()
    {
        string map = _folder.Write("Chip.regmap.json", """
            { "formatVersion": 1.0, "device": "Chip", "addressBits": 16.0, "registerBits": 16.0, "registers": [
              { "name": "Size", "address": 8.0, "width": 16.0, "fields": [ { "name": "Lines", "bits": "7:0", "scale": 2.0 } ] } ] }
            """);

        Assert.Contains("Lines = 6\n", Lcdreg.WithInput("cmd 0x0008\ndata 0x0003", "decode", "--map", map, "-").Output);
    }

    [Fact]
    public void A_map_can_come_from_standard_input() =>
        Assert.Equal("stdin: Chip: ok\n", Lcdreg.WithInput("""{ "formatVersion": 1, "device": "Chip" }""", "check", "-").Output);
}
