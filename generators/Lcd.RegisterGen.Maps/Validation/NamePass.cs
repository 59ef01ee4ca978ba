using Lcd.RegisterGen.Maps.CSharp;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Validation;

/// <summary>No two names meet in one C# scope, and none meets a generated one.</summary>
internal static class NamePass
{
    public static void Run(
        ChipMap chip,
        List<Located<Variant>> variants,
        List<Located<Constant>> constants,
        List<Located<CodeTable>> enums,
        List<Located<Entry>> entries,
        List<Located<Macro>> macros)
    {
        new NameScope([]).ClaimAll(variants, v => v.Name);
        new NameScope(GeneratedNames.ChipMembers(chip)).ClaimAll(constants, c => c.Name);

        // Once a name has an error, the scopes after it would only say the same again.
        var errors = entries.FirstOrDefault()?.Json.Errors;
        var sound = entries.ToList();
        ClaimEntries(new NameScope([]), e => [e.Name]);
        ClaimEntries(new NameScope(GeneratedNames.Types(chip)).ClaimAll(enums, e => e.Name), e => [e.TypeName]);
        ClaimEntries(new NameScope(GeneratedNames.StateMembers(chip)), e => e.IsKept ? [e.Name] : []);
        ClaimEntries(new NameScope(GeneratedNames.BuilderMembers(chip)).ClaimAll(macros, m => m.Name), GeneratedNames.MethodsOf);

        void ClaimEntries(NameScope scope, Func<Entry, IEnumerable<string>> names) => sound.RemoveAll(entry =>
        {
            int before = errors!.Count;
            names(entry.Value).ToList().ForEach(name => scope.Claim(name, entry.Json));
            return errors.Count > before;
        });
    }

    public static void CheckMembers(Entry entry, ObjectReader json, List<Located<Field>> fields)
    {
        var generated = GeneratedNames.MembersOf(entry).ToList();
        if (generated.Contains(entry.TypeName))
        {
            json.Report(
                MapErrorKind.NameCollision,
                "name",
                $"'{entry.TypeName}' is also a member of the generated type, which C# forbids. Choose another name.");
        }

        var scope = new NameScope(generated);
        foreach (var (field, fieldJson) in fields)
        {
            foreach (string name in field.Quantities.Select(q => q.Name).Prepend(field.Name))
            {
                if (name == entry.TypeName)
                {
                    fieldJson.Report(
                        MapErrorKind.NameCollision,
                        "name",
                        $"C# forbids a member with the name of its type, '{name}'. Choose another, such as 'Value'.");
                }
                else
                {
                    scope.Claim(name, fieldJson);
                }
            }
        }
    }
}
