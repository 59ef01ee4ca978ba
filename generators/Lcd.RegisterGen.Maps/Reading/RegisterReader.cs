using Lcd.RegisterGen.Maps.Validation;

namespace Lcd.RegisterGen.Maps.Reading;

/// <summary>Reads a register, and the two things that are registers without an address: the status word and pin words.</summary>
internal sealed class RegisterReader(ChipMap chip, FieldReader fieldReader, RuleReader ruleReader, bool consecutive)
{
    /// <summary>Stands in for an address that could not be read. The passes across registers skip it.</summary>
    public const long NoAddress = -1;

    public Entry? Read(ObjectReader json, EntryKind kind)
    {
        int? stated = json.Size("width", kind == EntryKind.Word ? 1 : chip.WordBits, 64);
        var entry = new Entry
        {
            Kind = kind,
            Name = (kind == EntryKind.Status && !json.Has("name") ? "Status" : json.Name()) ?? "",
            Prose = json.Prose(),
            Width = stated ?? (json.Has("width") ? 64 : chip.RegisterBits),
            Access = kind == EntryKind.Status ? Access.Read : json.Access() ?? Access.ReadWrite,
        };
        if (kind == EntryKind.Register)
        {
            entry = ReadPlacement(json, entry);
        }

        var taken = new List<(BigInteger Mask, string Owner)>();
        var reset = json.Code(json["reset"], entry.Width, "reset value");
        var dontCare = ReadBits(json, "dontCare", entry, taken, "the don't-care bits")
            ?.Aggregate(BigInteger.Zero, (mask, run) => mask | run.Mask) ?? 0;
        var fields = json.Objects("fields", "registerField", f => ReadField(f, entry, reset, taken));
        entry = entry with
        {
            HasReset = reset is not null,
            Default = fields.Aggregate((reset ?? 0) & ~dontCare, (word, f) => f.Value.Put(word, FieldReader.DefaultCode(f.Value))),
            DontCareMask = dontCare,
            Fields = fields.Values(),
        };
        NamePass.CheckMembers(entry, json, fields);
        entry = entry with { Rules = ruleReader.ReadWithin(json, entry) };
        return entry.Name.Length > 0 ? entry : null;
    }

    private static EquatableArray<BitRun>? ReadBits(
        ObjectReader json, string key, Entry entry, List<(BigInteger Mask, string Owner)> taken, string owner)
    {
        if (json.Runs(key) is not { } runs)
        {
            return null;
        }

        if (runs.Max(run => run.High) is var top && top >= entry.Width)
        {
            json.Report(MapErrorKind.BitsPastWidth, key, $"Bit {top} is past the {entry.Width} bits of {entry.Name}.");
            return null;
        }

        foreach (var run in runs)
        {
            if (taken.Find(other => !(other.Mask & run.Mask).IsZero) is { Owner: not null } clash)
            {
                json.Report(
                    MapErrorKind.BitsOverlap, key, $"This overlaps {clash.Owner}, in {Bits.Describe(Bits.RunsOf(clash.Mask & run.Mask))}.");
                return null;
            }

            taken.Add((run.Mask, $"{owner} at {json.PlaceOf(key)}"));
        }

        return runs;
    }

    private Entry ReadPlacement(ObjectReader json, Entry entry)
    {
        if (json.Whole("count") > MapLimits.Repeats)
        {
            throw json.Errors.Stop(MapErrorKind.Limit, json.PlaceOf("count"), $"A register repeats at most {MapLimits.Repeats} times.");
        }

        if (!json.Has("count"))
        {
            json.Refuse("without 'count'", "stride");
        }

        bool isPort = json.Flag("payload");
        if (isPort)
        {
            json.Refuse("on a register with a payload", "fields", "rules", "reset", "dontCare", "count", "wait");
        }

        return entry with
        {
            Address = (long?)json.Code(json.Require("address")["address"], chip.Index?.Bits ?? chip.AddressBits, "address") ?? NoAddress,
            Count = json.Size("count", 1, MapLimits.Repeats),
            Stride = json.Size("stride", 1, int.MaxValue) ?? AddressPass.Extent(chip, entry, consecutive),
            Wait = json.Duration("wait"),
            HasPayload = isPort,
        };
    }

    private Field? ReadField(ObjectReader json, Entry entry, BigInteger? reset, List<(BigInteger Mask, string Owner)> taken)
    {
        var field = fieldReader.Read(json, ReadBits(json.Require("bits"), "bits", entry, taken, json["name"]?.Text ?? "a field"));
        var access = json.Access() ?? entry.Access;
        if ((access & ~entry.Access) != 0)
        {
            json.Report(MapErrorKind.KeysConflict, "access", $"A field cannot have more access than {entry.Name} has.");
        }

        bool clears = json.Flag("writeOneToClear");
        if (clears && !access.HasFlag(Access.Write))
        {
            json.Refuse("on a field that cannot be written", "writeOneToClear");
        }

        return field is null
            ? null
            : field with { Access = access, IsWriteOneToClear = clears, ResetCode = reset is { } word ? field.CodeIn(word) : null };
    }
}
