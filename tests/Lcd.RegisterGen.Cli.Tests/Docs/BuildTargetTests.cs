using System.Diagnostics;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

public sealed class BuildTargetTests
{
    [Fact]
    public void The_target_in_the_manual_fails_a_CI_build_on_missing_tables_and_writes_them_in_any_other()
    {
        string target = File.ReadAllText(Repository.PathOf("docs", "reference-tables.md")).Split("```xml")[1].Split("```")[0]
            .Replace("dotnet tool run lcdreg", $"dotnet &quot;{typeof(Tool).Assembly.Location}&quot;");
        using var folder = new TempFolder();
        string project = folder.Write("App.proj", $"""<Project><Target Name="Build" />{target}</Project>""");
        folder.Write("my maps/chip.regmap.json", File.ReadAllText(TestMaps.EverythingPath));

        var (exit, output) = Build(project, isCi: true);
        Assert.NotEqual(0, exit);
        Assert.Contains("Everything.md(1,1): error", output);

        Assert.Equal(0, Build(project, isCi: false).Exit);
        Assert.Contains("### SetWindow", File.ReadAllText(folder.PathOf("docs/Everything.md")));
    }

    private static (int Exit, string Output) Build(string project, bool isCi)
    {
        using var build = Process.Start(
            new ProcessStartInfo("dotnet", ["msbuild", project, "-nodeReuse:false", $"-p:CI={isCi}"]) { RedirectStandardOutput = true });
        string output = build.StandardOutput.ReadToEnd();
        build.WaitForExit();
        return (build.ExitCode, output);
    }
}
