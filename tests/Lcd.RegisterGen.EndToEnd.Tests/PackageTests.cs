namespace Lcd.RegisterGen.EndToEnd.Tests;

public class PackageTests
{
    [Fact]
    public async Task One_package_reference_and_one_map_build_with_a_cold_compiler_and_a_wrong_value_does_not()
    {
        using var folder = new TempFolder();

        // Its own build folder keeps the pack from touching what the other test projects are running from.
        (await Dotnet.Run(
            "pack", Repository.PathOf("src", "Lcd.RegisterGen"), "-o", folder.PathOf("feed"), "--artifacts-path", folder.PathOf("build"),
            "-p:Version=1.0.0-test", "-p:RunAnalyzers=false", "--disable-build-servers")).Succeeded();
        string project = folder.Write("app/OwnChip.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <RestoreAdditionalProjectSources>{folder.PathOf("feed")}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{folder.PathOf("packages")}</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Lcd.RegisterGen" Version="1.0.0-test" />
              </ItemGroup>
            </Project>
            """);
        string code = File.ReadAllText(Repository.PathOf("docs", "samples", "OwnChip", "Program.cs"));
        folder.Write("app/Program.cs", code);
        folder.Write("app/maps/Oled.regmap.json", File.ReadAllText(Repository.PathOf("docs", "samples", "OwnChip", "Oled.regmap.json")));

        var run = (await Dotnet.Run("run", "--project", project, "--disable-build-servers")).Succeeded();
        Assert.Equal("reset\ncmd 0xA8 0x1F\ncmd 0x8D\ndata 0x12\ncmd 0xAF\n", run.Output);

        folder.Write("app/Program.cs", code.Replace("SetRows(32)", "SetRows(8)"));
        var build = await Dotnet.Run("build", project, "--no-restore", "--disable-build-servers");
        Assert.NotEqual(0, build.Exit);
        Assert.Contains("error LCD1002: SetRows.Rows: MUX takes 16 to 64, not 8 (Table 9).", build.Output);
    }
}
