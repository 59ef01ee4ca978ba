namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>The host's pins: reset, chip select, the parallel strobes, and SPI with its start byte and dummy bytes.</summary>
internal sealed class HostPins(ChipModel model, Controller controller, HostPort host, FindingLog log) : IChipPins
{
    private readonly ChipFacts _facts = model.Facts;
    private TimeSpan _resetFell;
    private bool _selected;
    private Phase _phase;
    private bool _data;
    private int _dummyBytes;
    private int _bits;
    private byte _shifter;

    private enum Phase
    {
        StartByte,
        Writing,
        Reading,
        NotAddressed,
    }

    public void SetReset(bool asserted)
    {
        if (asserted == controller.HeldInReset)
        {
            return;
        }

        controller.HeldInReset = asserted;
        if (asserted)
        {
            _resetFell = log.Now;
            return;
        }

        var pulse = log.Now - _resetFell;
        bool filtered = pulse < _facts.ResetGlitch;
        if (pulse < _facts.ResetPulse)
        {
            log.Report(
                FindingKind.TooEarly,
                $"A reset pulse of {Waits.Text(pulse)} {(filtered ? "is filtered out" : "may not reset the chip")} "
                + $"({_facts.Cite.ResetPulse}). Hold the pin low for at least {Waits.Text(_facts.ResetPulse)}.");
        }

        if (!filtered)
        {
            EndSerialTransfer();
            controller.Reset();
        }
    }

    public void SetSelected(bool selected)
    {
        if (_selected && !selected && model.Interface == S6DInterface.Spi)
        {
            EndSerialTransfer();
        }

        _selected = selected;
    }

    public bool ClockSerial(bool dataIn, bool registerSelect)
    {
        if (!Listens(serial: true) || _phase == Phase.NotAddressed)
        {
            return false;
        }

        if (_phase == Phase.Reading && _bits == 0)
        {
            _shifter = NextAnswer();
        }

        bool dataOut = _phase == Phase.Reading && _shifter >= 0x80;
        _shifter = (byte)((_shifter << 1) | (dataIn ? 1 : 0));
        if (++_bits == 8)
        {
            _bits = 0;
            TakeByte(_shifter);
        }

        return dataOut;
    }

    public void WriteParallel(bool registerSelect, uint lines)
    {
        if (Listens(serial: false))
        {
            host.Write(registerSelect, lines);
        }
    }

    public uint ReadParallel(bool registerSelect) => Listens(serial: false) ? host.Read(registerSelect) : 0;

    private bool Listens(bool serial)
    {
        bool strapped = serial == (model.Interface == S6DInterface.Spi);
        if (_selected && !strapped)
        {
            log.Report(
                FindingKind.Ignored,
                $"A {(serial ? "serial clock" : "parallel strobe")} was dropped because the chip's interface is {model.Interface} "
                + $"({_facts.Cite.Interfaces}). Give the board the interface that the host uses.");
        }

        return _selected && strapped;
    }

    private void TakeByte(byte value)
    {
        if (_phase == Phase.Writing)
        {
            host.WriteBytes(_data, [value]);
        }
        else if (_phase == Phase.StartByte)
        {
            Start(value);
        }
    }

    private void Start(byte start)
    {
        if (model.ReadStartByte(start) is not var (data, reading))
        {
            _phase = Phase.NotAddressed;
            log.Report(
                FindingKind.Ignored,
                $"A transfer was dropped because 0x{start:X2} is not a start byte of this chip ({_facts.Cite.StartByte}). "
                + $"Begin each transfer with a start byte whose ID bit is {(model.Board.SpiId ? 1 : 0)}.");
            return;
        }

        (_phase, _data) = (reading ? Phase.Reading : Phase.Writing, data);
        _dummyBytes = _facts.SpiRegisterDummyBytes;
        if (reading && data && controller.SelectsGram)
        {
            // The longer run of dummy bytes is the time in which the chip loads its read latch.
            _dummyBytes = _facts.SpiGramDummyBytes;
            controller.ReadPixel();
        }
    }

    private byte NextAnswer()
    {
        Span<byte> answer = [0];
        if (_dummyBytes > 0)
        {
            _dummyBytes--;
        }
        else
        {
            host.ReadBytes(_data, answer);
        }

        return answer[0];
    }

    private void EndSerialTransfer()
    {
        if (_bits > 0 && _phase != Phase.Reading)
        {
            log.Report(
                FindingKind.Truncated,
                $"A serial transfer ended after {_bits} bits of a byte ({_facts.Cite.StartByte}). "
                + "Keep chip select low until the word is whole.");
        }

        (_phase, _bits) = (Phase.StartByte, 0);
        host.EndTransfer();
    }
}
