using Lcd.RegisterGen.Maps.CSharp;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>The chip's sequence and device, and the builder whose steps they share.</summary>
internal sealed class BuildersView(EmitInput input)
{
    private readonly ChipMap _map = input.Map;

    public string Builder => input.Qualify(_map.Device + "Builder");

    public string Sequence => input.Qualify(_map.Device + "Sequence");

    public string Device => input.Qualify(_map.Device + "Device");

    public bool HasRegisters => _map.Registers.Any();

    public bool HasCommands => _map.Commands.Any();

    public string AddressType => Code.Argument(_map.AddressBits);

    public string WordType => Code.Argument(_map.Registers.Select(r => r.Width).Append(_map.RegisterBits).Max());

    /// <summary>The forms that Write, Read and Modify come in: plain, and with an index if any register repeats.</summary>
    public List<Form> Forms => [.. new Form[] { new("", "", "0"), new("ByIndex", "int index", "index") }.Take(!HasRegisters ? 0 : _map.Registers.Any(r => r.Count is not null) ? 2 : 1)];

    public MemberView? Status => _map.Status is { } status ? new MemberView(status.Name, Docs.Of(status), input.Qualify(status.Name)) : null;

    public List<PortView> WritablePorts => [.. _map.Registers.Where(r => r is { IsPort: true, CanWrite: true }).Select(r => new PortView(input, r))];

    public List<PortView> ReadablePorts => [.. _map.Registers.Where(r => r is { IsPort: true, CanRead: true }).Select(r => new PortView(input, r))];

    public List<Command> Commands => [.. _map.Commands.Where(c => !c.IsForbidden).Select(command =>
    {
        var parameters = command.Fields.Select(f => $"{FieldView.TypeOf(input, f)} {Identifiers.Argument(f.Name)}");
        string settings = string.Join(", ", command.Fields.Select(f => $"{f.Name} = {Identifiers.Argument(f.Name)}"));
        return new Command(
            command.Name,
            Docs.Of(command),
            [.. command.Fields.Select(f => new MemberView(Identifiers.Argument(f.Name).TrimStart('@'), Docs.Of(command, f), ""))],
            string.Join(", ", command.HasPayload ? parameters.Append("global::System.ReadOnlySpan<byte> payload = default") : parameters),
            $"new {input.Qualify(command.TypeName)}" + (settings.Length == 0 ? "()" : $" {{ {settings} }}"),
            command.HasPayload);
    })];

    public List<Macro> Macros => [.. _map.Macros.Select(macro => new Macro(
        macro.Name,
        Docs.Of(macro.Prose, $"The {macro.Name} macro.", macro.Steps.Count == 0 ? null : "Sends " + string.Join(", ", macro.Steps.Select(s => s.Command.Name))),
        [.. macro.Steps.Select(step => new TypedForm(_map, input.Qualify).Initializer(step.Command, step.Word)!)]))];

    internal sealed record Form(string Suffix, string Parameter, string Index)
    {
        public string LeadingParameter => Parameter.Length == 0 ? "" : Parameter + ", ";
    }

    internal sealed record Command(string Name, string Doc, List<MemberView> Arguments, string Parameters, string Value, bool HasPayload);

    internal sealed record Macro(string Name, string Doc, List<string> Values);
}
