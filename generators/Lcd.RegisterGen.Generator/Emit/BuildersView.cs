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
    public List<Form> Forms =>
        !HasRegisters ? []
        : _map.Registers.Any(r => r.Count is not null) ? [Form.Plain, Form.ByIndex]
        : [Form.Plain];

    public MemberView? Status => _map.Status is { } status ? new(status.Name, Docs.Of(status), input.Qualify(status.Name)) : null;

    public List<PortView> WritablePorts => Ports(port => port.CanWrite);

    public List<PortView> ReadablePorts => Ports(port => port.CanRead);

    public List<Command> Commands => [.. _map.Commands.Where(c => !c.IsForbidden).Select(MethodOf)];

    public List<Macro> Macros => [.. _map.Macros.Select(MethodOf)];

    private List<PortView> Ports(Func<Entry, bool> which) =>
        [.. _map.Registers.Where(r => r.IsPort && which(r)).Select(r => new PortView(input, r))];

    private Command MethodOf(Entry command)
    {
        var docs = command.Fields.Select(f => new MemberView(Identifiers.Argument(f.Name).TrimStart('@'), Docs.Of(command, f), ""));
        var parameters = command.Fields.Select(f => $"{input.TypeOf(f)} {Identifiers.Argument(f.Name)}").ToList();
        if (command.HasPayload)
        {
            parameters.Add("global::System.ReadOnlySpan<byte> payload = default");
        }

        string settings = string.Join(", ", command.Fields.Select(f => $"{f.Name} = {Identifiers.Argument(f.Name)}"));
        string value = $"new {input.Qualify(command.TypeName)}" + (settings.Length == 0 ? "()" : $" {{ {settings} }}");
        return new Command(command.Name, Docs.Of(command), [.. docs], string.Join(", ", parameters), value, command.HasPayload);
    }

    private Macro MethodOf(Maps.Macro macro)
    {
        string? sends = macro.Steps.Count == 0 ? null : "Sends " + string.Join(", ", macro.Steps.Select(step => step.Command.Name));
        var values = macro.Steps.Select(new TypedForm(_map, input.Qualify).Initializer);
        return new Macro(macro.Name, Docs.Of(macro.Prose, $"The {macro.Name} macro.", sends), [.. values]);
    }

    internal sealed record Form(string Suffix, string Parameter, string Index)
    {
        public static Form Plain { get; } = new("", "", "0");

        public static Form ByIndex { get; } = new("ByIndex", "int index", "index");

        public string LeadingParameter => Parameter.Length == 0 ? "" : Parameter + ", ";
    }

    internal sealed record Command(string Name, string Doc, List<MemberView> Arguments, string Parameters, string Value, bool HasPayload);

    internal sealed record Macro(string Name, string Doc, List<string> Values);
}
