namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>A register with a payload, which has an address and no value.</summary>
internal sealed class PortView(EmitInput input, Entry entry)
{
    public string Name => entry.Name;

    public string Doc => Docs.Of(entry);

    public string Address => Bits.Hex(entry.Address, 8);

    public string AddressType => Code.Argument(input.Map.AddressBits);
}
