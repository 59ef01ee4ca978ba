namespace Lcd.RegisterGen.Emulation.Tests.Stn;

/// <summary>Chips that are ready to show a picture, and short ways to drive and inspect them with literal bytes.</summary>
internal static class StnBench
{
    public const string S1DPowerUp = "reset\ncmd 0x24 0x2F 0xAF\n";

    // Five times step-up, and 15 PWM steps with widths of 0, 5, 10 and 15 in every frame.
    public const string S6BPowerUp = "reset\ncmd 0xAB 0x66 0x25 0x2F 0x93 0x8A 0x55 0x8B 0x55 0x8C 0xAA 0x8D 0xAA 0xAF\n";

    public static S1D15605Emulator S1D(string trace = "", S1D15605Board board = null) =>
        new S1D15605Emulator(board).After(S1DPowerUp + trace);

    public static S6B0741Emulator S6B(string trace = "", S6B0741Board board = null) => new S6B0741Emulator(board).After(S6BPowerUp + trace);

    /// <summary>Plays a trace whose lines may also be separated by bars.</summary>
    public static T After<T>(this T chip, string trace)
        where T : StnEmulator
    {
        chip.Play(trace.Replace('|', '\n'));
        return chip;
    }

    public static (int X, int Y)[] Lit(this StnEmulator chip) =>
        [.. chip.Render().Pixels.ToArray().Index().Where(p => p.Item != 0xFFFFFFFF)
            .Select(p => (p.Index % chip.Width, p.Index / chip.Width))];

    /// <summary>The gray values at the top of a column.</summary>
    public static int[] Grays(this StnEmulator chip, int x, int rows)
    {
        var picture = chip.Render();
        return [.. Enumerable.Range(0, rows).Select(y => picture[x, y] & 0xFF)];
    }

    /// <summary>The findings, apart from a blank display.</summary>
    public static Finding[] Faults(this StnEmulator chip) => [.. chip.Findings.Where(f => f.Kind != FindingKind.BlankDisplay)];

    public static FindingKind[] Kinds(this StnEmulator chip) => [.. chip.Faults().Select(f => f.Kind)];

    public static string WhyBlank(this StnEmulator chip) => Assert.Single(chip.Findings, f => f.Kind == FindingKind.BlankDisplay).Message;

    public static byte[] Read(this StnEmulator chip, int count)
    {
        byte[] bytes = new byte[count];
        chip.ReadData(bytes);
        return bytes;
    }

    public static int Status(this StnEmulator chip)
    {
        byte[] status = new byte[1];
        chip.ReadStatus(status);
        return status[0];
    }

    public static void Shift(this IChipPins pins, bool registerSelect, params byte[] bytes)
    {
        for (int bit = 0; bit < bytes.Length * 8; bit++)
        {
            pins.ClockSerial(((bytes[bit / 8] << (bit % 8)) & 0x80) != 0, registerSelect);
        }
    }
}
