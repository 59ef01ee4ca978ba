using Lcd.RegisterGen.Chips.S6C0668;
using static System.FormattableString;

namespace Lcd.RegisterGen.Emulation.S6C0668;

/// <summary>Checks table 6's times around the latch pulse. Time is the host's waits, plus its clocks at the board's rate.</summary>
internal sealed class LineTiming(double clockFrequency, FindingLog log)
{
    private long _clocks;
    private long? _lastData;
    private Moment? _latchRose;
    private Moment? _lineDriven;

    private Moment Now => new(log.Now, _clocks);

    public void Clock(bool tookData)
    {
        _clocks++;
        _lastData = tookData ? _clocks : _lastData;
    }

    public void StartPulse()
    {
        if (_clocks - _latchRose?.Clocks < S6C0668Chip.ClocksAfterLatch)
        {
            TooEarly($"The start pulse came too soon after CLK1 rose. Give {S6C0668Chip.ClocksAfterLatch} clocks between them", "tSETUP3");
        }
    }

    public void LatchRises(bool polarityChanged, bool lineIsWhole)
    {
        if (polarityChanged)
        {
            TooEarly($"POL changed as CLK1 rose. Set it at least {S6C0668Chip.PolaritySetup} ns before", "tPOL-CLK1");
        }

        if (lineIsWhole && _clocks - _lastData < S6C0668Chip.ClocksBeforeLatch)
        {
            TooEarly($"CLK1 rose too soon after the last data word. Give {S6C0668Chip.ClocksBeforeLatch} more clock first", "tLDT");
        }

        if (TicksSince(_lineDriven) < S6C0668Chip.OutputSettling.Ticks)
        {
            // The table gives this as a delay of the outputs, not as a demand on the host.
            double needed = S6C0668Chip.OutputSettling.TotalMicroseconds;
            Report(FindingKind.BadSequence, $"CLK1 rose before the outputs had settled. Hold each line for {needed} µs", "tPHL2");
        }

        _latchRose = Now;
    }

    public void LatchFalls(bool drivesLine)
    {
        TimeSpan least = S6C0668Chip.MinLatchPulse, most = S6C0668Chip.MaxLatchPulse;
        double? width = TicksSince(_latchRose);
        if (width < least.Ticks)
        {
            TooEarly($"CLK1 fell too soon. Keep it high for at least {least.TotalMicroseconds} µs", "PWCLK1");
        }
        else if (width > most.Ticks)
        {
            Report(FindingKind.Rule, $"CLK1 stayed high too long. Lower it within {most.TotalMicroseconds} µs", "PWCLK1");
        }

        _lineDriven = drivesLine ? Now : null;
    }

    public void Forget() => (_lastData, _latchRose, _lineDriven) = (null, null, null);

    private double? TicksSince(Moment? moment) =>
        moment is var (time, clocks) ? (log.Now - time).Ticks + ((_clocks - clocks) * (TimeSpan.TicksPerSecond / clockFrequency)) : null;

    private void TooEarly(FormattableString what, string symbol) => Report(FindingKind.TooEarly, what, symbol);

    private void Report(FindingKind kind, FormattableString what, string symbol) =>
        log.Report(kind, $"{Invariant(what)} (Table 6, {symbol}).");

    private readonly record struct Moment(TimeSpan Time, long Clocks);
}
