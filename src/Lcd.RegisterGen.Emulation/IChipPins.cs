namespace Lcd.RegisterGen.Emulation;

/// <summary>An emulated chip's host pins. The board's straps decide whether it listens to the serial or the parallel ones.</summary>
public interface IChipPins
{
    /// <summary>Holds the chip in reset, or lets it go. The pulse is measured in virtual time.</summary>
    void SetReset(bool asserted);

    /// <summary>Selects or deselects the chip, which starts out deselected. Deselecting ends a serial transfer.</summary>
    void SetSelected(bool selected);

    /// <summary>One rising edge of the serial clock.</summary>
    /// <param name="dataIn">The level of the serial input.</param>
    /// <param name="registerSelect">The level of the register-select pin, on interfaces that have one.</param>
    /// <returns>The level that the host samples from the serial output on this edge.</returns>
    bool ClockSerial(bool dataIn, bool registerSelect);

    /// <summary>One write strobe. Bit 0 of <paramref name="lines"/> is the lowest data line that the interface uses.</summary>
    void WriteParallel(bool registerSelect, uint lines);

    /// <summary>One read strobe, which returns the data lines.</summary>
    uint ReadParallel(bool registerSelect);
}
