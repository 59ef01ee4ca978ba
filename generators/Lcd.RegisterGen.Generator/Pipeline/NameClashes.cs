namespace Lcd.RegisterGen.Generator.Pipeline;

/// <summary>The namespace and types that one map would declare.</summary>
internal sealed record NameClaim(string Path, Place Place, string Namespace, EquatableArray<string> Types);

/// <summary>Finds maps that are sound alone and would not compile together. The first by path wins.</summary>
internal static class NameClashes
{
    public static EquatableArray<FileError> Find(IEnumerable<NameClaim?> claims)
    {
        var errors = new List<FileError>();

        // Case is ignored because generated files are named after these names, and file names must differ by more.
        var owners = new Dictionary<string, (string Path, bool IsType)>(StringComparer.OrdinalIgnoreCase);
        foreach (var claim in claims.OfType<NameClaim>().OrderBy(c => c.Path, StringComparer.Ordinal))
        {
            string[] parts = claim.Namespace.Split('.');
            var names = parts.Select((_, i) => (Name: string.Join(".", parts, 0, i + 1), IsType: false))
                .Concat(claim.Types.Select(type => (Name: $"{claim.Namespace}.{type}", IsType: true)))
                .ToList();
            if (names.Find(n => owners.TryGetValue(n.Name, out var owner) && (owner.IsType || n.IsType)).Name is { } taken)
            {
                string other = Path.GetFileName(owners[taken].Path);
                string message = $"{other} also generates '{taken}'. Give one of the maps another 'namespace' or 'device'.";
                errors.Add(new FileError(claim.Path, new MapError(MapErrorKind.NameCollision, claim.Place, message)));
            }
            else
            {
                names.ForEach(n => owners[n.Name] = (claim.Path, n.IsType));
            }
        }

        return [.. errors];
    }
}
