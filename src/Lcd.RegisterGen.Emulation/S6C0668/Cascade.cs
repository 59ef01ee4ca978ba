using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation.S6C0668;

/// <summary>The shift registers and data registers of chips in cascade. Each chip's start pulse comes from its neighbour.</summary>
internal sealed class Cascade
{
    private const int WordsPerChip = S6C0668Chip.Outputs / S6C0668Chip.DotsPerWord;
    private const int Standby = WordsPerChip;
    private const int AllBits = (1 << S6C0668Chip.BitsPerDot) - 1;

    // How many words each chip has taken since its start pulse.
    private readonly int[] _taken;
    private readonly byte[] _levels;

    public Cascade(int chips)
    {
        _taken = new int[chips];
        _levels = new byte[chips * S6C0668Chip.Outputs];
        ClearShiftRegisters();
    }

    /// <summary>The data registers: a gray level for each output, the first chip's Y1 first.</summary>
    public ReadOnlySpan<byte> Levels => _levels;

    public int WordsPerLine => _taken.Length * WordsPerChip;

    public bool IsFilling => _taken.AsSpan().ContainsAnyExcept(Standby);

    public bool IsInStandby(int chip) => _taken[chip] == Standby;

    /// <summary>A chip raises its output for the clock that brings its last word, so that its neighbour misses none.</summary>
    public bool StartPulseOut(ShiftDirection shift) => _taken[shift == ShiftDirection.Ascending ? ^1 : 0] == WordsPerChip - 1;

    public void ClearShiftRegisters() => Array.Fill(_taken, Standby);

    /// <summary>One rising edge of CLK2. Returns whether any chip took the word.</summary>
    public bool Clock(bool start, DataWord word, ControlPins control)
    {
        bool ascending = control.Shift == ShiftDirection.Ascending, isTaken = false;
        for (int stage = 0; stage < _taken.Length; stage++)
        {
            int chip = ascending ? stage : _taken.Length - 1 - stage, taken = _taken[chip];
            if (start)
            {
                _taken[chip] = 0;
            }
            else if (taken != Standby)
            {
                Load((chip * WordsPerChip) + (ascending ? taken : WordsPerChip - 1 - taken), word, control.InvertData ? AllBits : 0);
                _taken[chip]++;
                isTaken = true;
            }

            start = taken == WordsPerChip - 1;
        }

        return isTaken;
    }

    private void Load(int group, DataWord word, int inversion)
    {
        ReadOnlySpan<int> dots = [word.Dot0, word.Dot1, word.Dot2, word.Dot3, word.Dot4, word.Dot5];
        for (int dot = 0; dot < dots.Length; dot++)
        {
            _levels[(group * dots.Length) + dot] = (byte)(dots[dot] ^ inversion);
        }
    }
}
