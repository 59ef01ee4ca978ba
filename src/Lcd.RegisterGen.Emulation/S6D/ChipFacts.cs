namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The constants of one chip's map that the shared parts need.</summary>
internal sealed record ChipFacts
{
    public required int Columns { get; init; }

    public required int Rows { get; init; }

    public required long GramIndex { get; init; }

    public required ushort StatusLineMask { get; init; }

    public required int SpiGramDummyBytes { get; init; }

    public required int SpiRegisterDummyBytes { get; init; }

    public required TimeSpan ResetPulse { get; init; }

    /// <summary>A reset pulse shorter than this does nothing.</summary>
    public TimeSpan ResetGlitch { get; init; }

    public required TimeSpan OscillatorWait { get; init; }

    /// <summary>Whether the datasheet lists starting the oscillator among the things that a reset does.</summary>
    public bool ResetRestartsOscillator { get; init; }

    public required TimeSpan StepUpWait { get; init; }

    public required TimeSpan PowerOnWait { get; init; }

    /// <summary>What a short power wait is: an error only where the datasheet's own figure gives the wait.</summary>
    public required FindingKind ShortPowerWait { get; init; }

    /// <summary>The zero index transfers that realign a narrow bus, or null on a chip that never falls out of step.</summary>
    public int? ResyncTransfers { get; init; }

    public required Citations Cite { get; init; }
}

/// <summary>Where one chip's datasheet covers each subject that a shared part reports on.</summary>
internal sealed record Citations
{
    public required string Reset { get; init; }

    public required string ResetPulse { get; init; }

    public required string Oscillator { get; init; }

    public required string Interfaces { get; init; }

    public required string HalfWords { get; init; }

    public required string StartByte { get; init; }

    public required string Gram { get; init; }

    public required string Window { get; init; }

    public required string Screens { get; init; }

    public required string DisplayControl { get; init; }

    public required string EightColors { get; init; }

    public required string PowerControl { get; init; }

    public required string PowerFlow { get; init; }

    public required string PowerSave { get; init; }

    public required string DisplayInterface { get; init; }

    public required string RgbTransfers { get; init; }
}
