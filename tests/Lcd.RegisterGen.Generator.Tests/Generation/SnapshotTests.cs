using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Generator.Tests;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Theory]
    [InlineData("Dcs")]
    [InlineData("Sensor")]
    public async Task A_map_generates_its_snapshot_which_compiles_with_no_warning_and_runs(string name)
    {
        string json = await File.ReadAllTextAsync(Repository.PathOf("tests", "Maps", name + ".regmap.json"));
        var project = Project.Of(json);

        Agreement.Check(project.Build(), MapReader.Read(json).Map, new Random(1), words: 100);
        await Verify(project.Driver).UseDirectory("Snapshots").UseFileName(name);
    }
}
