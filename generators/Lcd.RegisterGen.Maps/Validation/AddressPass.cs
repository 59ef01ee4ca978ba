using Lcd.RegisterGen.CompilerServices;
using Lcd.RegisterGen.Maps.Reading;

namespace Lcd.RegisterGen.Maps.Validation;

/// <summary>Each address has at most one register to read and one to write, counting repeats and wide registers.</summary>
internal static class AddressPass
{
    private const string WideAdvice =
        " A register wider than 'registerBits' takes the addresses after its own, unless the map has \"addressing\": \"single\".";

    /// <summary>How many addresses one repeat of a register takes.</summary>
    public static int Extent(ChipMap chip, Entry register, bool consecutive) =>
        consecutive ? (register.Width + chip.RegisterBits - 1) / chip.RegisterBits : 1;

    public static void Run(ChipMap chip, List<Located<Entry>> entries, bool consecutive)
    {
        var owners = new Dictionary<(long Address, Access Access), Located<Entry>>();
        long total = 0;
        foreach (var located in entries.Where(e => e.Value is { Kind: EntryKind.Register, Address: not RegisterReader.NoAddress }))
        {
            var (register, json) = located;
            int extent = Extent(chip, register, consecutive), count = register.Count ?? 1, bits = chip.Index?.Bits ?? chip.AddressBits;
            if ((total += count * extent) > MapLimits.Addresses)
            {
                throw json.Errors.Stop(MapErrorKind.Limit, json.PlaceOf("address"), $"A map has at most {MapLimits.Addresses} addresses.");
            }

            if (!Bits.Fits(register.Address + ((count - 1) * register.Stride), bits))
            {
                json.Report(
                    MapErrorKind.DoesNotFit,
                    "count",
                    $"The last repeat of {register.Name} has an address that does not fit in {bits} bits.");
            }

            var uses = from index in Enumerable.Range(0, count)
                       from part in Enumerable.Range(0, extent)
                       from access in new[] { Access.Read, Access.Write }
                       where register.Access.HasFlag(access)
                       select (Address: register.Address + (index * register.Stride) + part, access);
            foreach (var use in uses)
            {
                if (owners.TryGetValue(use, out var other))
                {
                    bool wide = extent > 1 || Extent(chip, other.Value, consecutive) > 1;
                    json.Report(
                        MapErrorKind.AddressesOverlap,
                        "address",
                        $"{register.Name} overlaps {other.Value.Name} (at {other.Json.PlaceOf("address")}) "
                        + $"in {FaultText.Address(use.Address)}."
                        + (wide ? WideAdvice : ""));
                    break;
                }

                owners.Add(use, located);
            }
        }
    }
}
