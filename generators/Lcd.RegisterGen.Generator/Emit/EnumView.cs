using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A code table as an enum, and its quantities as extension methods.</summary>
internal sealed class EnumView(EmitInput input, CodeTable table)
{
    public string Name => table.Name;

    public string Self => input.Qualify(Name);

    public string Doc => Docs.Of(table.Prose, $"The codes of {Name}.");

    public string Base => input.UnderlyingType(table) is not "int" and var type ? " : " + type : "";

    public List<MemberView> Members => [.. table.Values.Select(MemberOf)];

    public List<Method> Methods => [.. table.Quantities.Select(MethodOf)];

    private static string? Describe(Quantity quantity, Figure figure) =>
        figure.PerVariant ? null : Messages.Fill("{0}: {1:G15} {2}", quantity.Name, figure.Values[0].Real, quantity.Unit ?? "").TrimEnd();

    private MemberView MemberOf(Meaning value)
    {
        string?[] facts = [$"Code {string.Join(" or ", value.Codes)}", .. table.Quantities.Zip(value.Numbers, Describe)];
        return new MemberView(value.Name, Docs.Of(WithSource(value.Prose), $"{value.Name}.", facts), Code.Whole(value.Code));
    }

    private Method MethodOf(Quantity quantity, int position)
    {
        string?[] facts = [Docs.Unit(quantity.Unit), "NaN for a code that has no meaning"];
        string doc = Docs.Of(WithSource(quantity.Prose), $"The {quantity.Name} behind a code.", facts);
        bool perVariant = table.Values.Any(value => value.Numbers[position].PerVariant);
        var arms = table.Values.Select(value => $"{Pattern(value)} => {input.Choose(value.Numbers[position], n => Code.Real(n.Real))}");
        return new Method(quantity.Name, doc, perVariant ? $", {input.Variant} variant" : "", [.. arms]);
    }

    private string Pattern(Meaning value) => $"{Self}.{value.Name}" + string.Concat(value.Aliases.Select(alias => $" or ({Self}){alias}"));

    private Prose WithSource(Prose prose) => prose with { Source = prose.Source ?? table.Prose.Source };

    internal sealed record Method(string Name, string Doc, string MoreParameters, List<string> Arms);
}
