namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A code table as an enum, and its quantities as extension methods.</summary>
internal sealed class EnumView(EmitInput input, CodeTable table)
{
    public string Name => table.Name;

    public string Self => input.Qualify(Name);

    public string Doc => Docs.Of(table.Prose, $"The codes of {Name}.");

    public string Base => input.UnderlyingType(table) is not "int" and var type ? " : " + type : "";

    public List<MemberView> Members =>
    [
        .. table.Values.Select(v => new MemberView(
            v.Name,
            Docs.Of(v.Prose, $"{v.Name}.", [$"Code {string.Join(" or ", v.Codes)}", .. table.Quantities.Select((q, i) => Describe(q, v.Numbers[i]))]),
            Code.Whole(v.Code))),
    ];

    public List<Method> Methods => [.. table.Quantities.Select((quantity, i) =>
    {
        bool perVariant = table.Values.Any(v => v.Numbers[i].PerVariant);
        var arms = table.Values.Select(v =>
            $"{string.Join(" or ", v.Aliases.Select(alias => $"({Self}){alias}").Prepend($"{Self}.{v.Name}"))} => {ChipView.Choose(input, v.Numbers[i], n => Code.Real(n.Real))}");
        return new Method(
            quantity.Name,
            Docs.Of(quantity.Prose, $"The {quantity.Name} behind a code.", quantity.Unit is null ? null : $"Unit: {quantity.Unit}", "NaN for a code that has no meaning"),
            perVariant ? $", {input.Qualify(input.Map.Device + "Variant")} variant" : "",
            [.. arms]);
    })];

    private static string? Describe(Quantity quantity, Figure figure) =>
        figure.PerVariant ? null : Maps.Checks.Messages.Fill("{0}: {1:G15} {2}", quantity.Name, figure.Values[0].Real, quantity.Unit ?? "").TrimEnd();

    internal sealed record Method(string Name, string Doc, string MoreParameters, List<string> Arms);
}
