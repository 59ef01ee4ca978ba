namespace Lcd.RegisterGen;

/// <summary>Finds the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static string MapPath(string chip) => PathOf("registermaps", chip + ".regmap.json");

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Lcd.RegisterGen.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests are not running inside a checkout.");
        }

        return folder.FullName;
    }
}
