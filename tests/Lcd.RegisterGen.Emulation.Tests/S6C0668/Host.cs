using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation.Tests.S6C0668;

/// <summary>A timing controller that keeps table 6, in steps that a test can leave out.</summary>
internal sealed class Host
{
    public Host(int chips = 1, ShiftDirection shift = ShiftDirection.Ascending)
    {
        Chip = new S6C0668Emulator(new S6C0668Board { ChipCount = chips, GateLines = 4, StartsPowered = true });
        Chip.SetControl(new ControlPins { Shift = shift });
        Latch();
    }

    public S6C0668Emulator Chip { get; }

    /// <summary>Words whose dots all hold the word's number, modulo 64, except that D0 holds the number divided by 64.</summary>
    public static DataWord[] Counting(int count) => [.. Enumerable.Range(0, count).Select(i => Gray(i % 64) with { Dot0 = i / 64 })];

    public static DataWord Gray(int level) => new() { Dot0 = level, Dot1 = level, Dot2 = level, Dot3 = level, Dot4 = level, Dot5 = level };

    public Host Set(Func<ControlPins, ControlPins> change)
    {
        Chip.SetControl(change(Chip.Control));
        return this;
    }

    public Host Clock(params DataWord[] words)
    {
        Chip.Clock(words);
        return this;
    }

    public Host Idle(int clocks) => Clock(new DataWord[clocks]);

    public Host Wait(double microseconds)
    {
        Chip.Wait(TimeSpan.FromMicroseconds(microseconds));
        return this;
    }

    public Host Start() => Set(pins => pins with { StartPulse = true }).Idle(1).Set(pins => pins with { StartPulse = false });

    public Host Pulse(double microseconds) =>
        Set(pins => pins with { Latch = true }).Wait(microseconds).Set(pins => pins with { Latch = false });

    public Host Latch() => Idle(1).Pulse(1).Idle(2).Wait(10);

    public Host Fill(int level) => Start().Clock([.. Enumerable.Repeat(Gray(level), 64 * Chip.Board.ChipCount)]);

    /// <summary>The gray level of an output, counted from 1 across the cascade, as the picture shows it.</summary>
    public int Level(int output, int line = 0) => ((Chip.Render()[(output - 1) / 3, line] >> (16 - (8 * ((output - 1) % 3)))) & 0xFF) >> 2;

    public void AssertFinds(FindingKind kind, string text) => AssertFinds(Chip, kind, text);

    public static void AssertFinds(S6C0668Emulator chip, FindingKind kind, string text)
    {
        Finding finding = Assert.Single(chip.Findings, finding => finding.Kind != FindingKind.BlankDisplay);
        Assert.Equal(kind, finding.Kind);
        Assert.Contains(text, finding.Message, StringComparison.Ordinal);
    }
}
