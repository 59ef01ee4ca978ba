using Lcd.RegisterGen.CompilerServices;
using Lcd.RegisterGen.Maps;
using Lcd.RegisterGen.Maps.Checks;

namespace Lcd.RegisterGen.Cli.Decode;

/// <summary>Builds from a map at run time the layout that the generator would emit, so that any map gets the runtime's decoder.</summary>
internal static class MapLayout
{
    public static ChipLayout Of(ChipMap map) => new([.. map.Entries.Where(e => e.Kind != EntryKind.Word).Select(e => Operation(map, e))])
    {
        Device = map.Device,
        WordBytes = map.WordBits / 8,
        AddressBytes = map.AddressBits / 8,
        RegisterBytes = map.RegisterBits / 8,
        IndexMask = (long)Bits.Ones(map.Index?.Bits ?? map.AddressBits),
        LittleEndian = map.LittleEndian,
        HasFreeData = map.Data is not null,
    };

    private static Operation Operation(ChipMap map, Entry entry) => new()
    {
        Name = entry.Name,
        ByteCount = entry.Width / 8,
        Opcode = entry.Kind == EntryKind.Command ? Opcode.Of(entry).Bytes.ToArray() : [],
        OpcodeMask = entry.Kind == EntryKind.Command ? Opcode.Of(entry).Mask.ToArray() : [],
        Address = entry.Kind == EntryKind.Register ? entry.Address : null,
        Count = entry.Count ?? 1,
        Stride = entry.Stride,
        CanRead = entry.CanRead,
        CanWrite = entry.CanWrite,
        HasPayload = entry.HasPayload,
        FindFaults = bytes =>
        [
            .. Maps.Checks.FaultFinder.InWord(map, entry, Bits.FromBytes(bytes.ToArray()))
                .Select(fault => new Fault((FaultKind)fault.Kind, fault.Message)),
        ],
    };
}
