namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>Clocks frames through a cascade. A line is a start pulse, its data words, a latch pulse, and time to settle.</summary>
internal sealed class LineScanner(IS6C0668Pins pins, S6C0668Panel panel, int columns)
{
    private const int DroppedBits = 8 - S6C0668Chip.BitsPerDot;

    private readonly ControlPins _rest = new() { Shift = panel.Shift };
    private readonly DataWord[] _line = new DataWord[columns / S6C0668Chip.Columns * S6C0668Chip.Outputs / S6C0668Chip.DotsPerWord];
    private readonly DataWord[] _blanking = new DataWord[Math.Max(S6C0668Chip.ClocksBeforeLatch, S6C0668Chip.ClocksAfterLatch)];
    private bool _isClear;
    private bool _isOddFrame;

    /// <summary>A line that broke off may have left a start pulse anywhere in the cascade.</summary>
    public void Forget() => _isClear = false;

    /// <summary>Gives the latch pulse that the chips need before their first line.</summary>
    public void ClearShiftRegisters()
    {
        pins.StartFrame();
        pins.SetControl(_rest);
        Latch(_rest);
        _isClear = true;
    }

    /// <summary>Sends a frame of three bytes a pixel, red first.</summary>
    public void Scan(ReadOnlySpan<byte> frame, bool inverted)
    {
        if (!_isClear)
        {
            ClearShiftRegisters();
        }

        _isOddFrame = !_isOddFrame;
        pins.StartFrame();
        int dots = _line.Length * S6C0668Chip.DotsPerWord;
        for (int y = 0; y < frame.Length / dots; y++)
        {
            bool isOddBand = y / panel.Inversion.Lines % 2 == 1;
            var control = _rest with
            {
                InvertData = inverted,
                Polarity = isOddBand == _isOddFrame ? Polarity.OddNegative : Polarity.OddPositive,
            };
            Pack(frame.Slice(y * dots, dots));

            pins.SetControl(control with { StartPulse = true });
            pins.Clock(_blanking.AsSpan(0, 1));
            pins.SetControl(control);
            pins.Clock(_line);
            Latch(control);
        }
    }

    private void Latch(ControlPins control)
    {
        pins.Clock(_blanking.AsSpan(0, S6C0668Chip.ClocksBeforeLatch));
        pins.SetControl(control with { Latch = true });
        pins.Wait(S6C0668Chip.MinLatchPulse);
        pins.SetControl(control);
        pins.Clock(_blanking.AsSpan(0, S6C0668Chip.ClocksAfterLatch));
        pins.Wait(S6C0668Chip.OutputSettling);
    }

    private void Pack(ReadOnlySpan<byte> line)
    {
        var (first, last) = panel.SwapRedBlue ? (2, 0) : (0, 2);
        for (int i = 0; i < _line.Length; i++)
        {
            ReadOnlySpan<byte> twoPixels = line.Slice(i * S6C0668Chip.DotsPerWord, S6C0668Chip.DotsPerWord);
            _line[i] = new DataWord
            {
                Dot0 = twoPixels[first] >> DroppedBits,
                Dot1 = twoPixels[1] >> DroppedBits,
                Dot2 = twoPixels[last] >> DroppedBits,
                Dot3 = twoPixels[3 + first] >> DroppedBits,
                Dot4 = twoPixels[3 + 1] >> DroppedBits,
                Dot5 = twoPixels[3 + last] >> DroppedBits,
            };
        }

        // The groups fill from the far end, but the dots inside a group keep their order.
        if (panel.Shift == ShiftDirection.Descending)
        {
            _line.AsSpan().Reverse();
        }
    }
}
