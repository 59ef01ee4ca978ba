using System.Text.RegularExpressions;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>Works out where a map's types land when the map does not say.</summary>
internal static partial class ProjectNamespace
{
    /// <summary>The map's namespace, by the nearest project file at or above it; null if it states none and has no project.</summary>
    public static string? Of(ChipMap map, string? mapPath)
    {
        if (map.Namespace is not null || mapPath is null)
        {
            return Identifiers.Namespace(map, "");
        }

        var anyReadable = new EnumerationOptions { IgnoreInaccessible = true };
        for (var folder = new FileInfo(mapPath).Directory; folder is not null; folder = folder.Parent)
        {
            if (folder.GetFiles("*.csproj", anyReadable) is [var project])
            {
                var stated = RootNamespace().Match(File.ReadAllText(project.FullName));
                string root = stated.Success ? stated.Groups[1].Value.Trim() : Path.GetFileNameWithoutExtension(project.Name);
                return Identifiers.Namespace(map, root);
            }
        }

        return null;
    }

    [GeneratedRegex("<RootNamespace>([^<$]*)</RootNamespace>")]
    private static partial Regex RootNamespace();
}
