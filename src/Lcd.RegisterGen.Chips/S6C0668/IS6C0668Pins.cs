namespace Lcd.RegisterGen.Chips.S6C0668;

/// <summary>
/// The wires between a program and a cascade of S6C0668s. The driver clocks them; the emulator, or your hardware, implements them.
/// Each call keeps the nanosecond set-up and hold times of <see cref="S6C0668Chip"/> against the call before it.
/// </summary>
public interface IS6C0668Pins
{
    /// <summary>Switches one of the board's supplies. Switching it to the state that it has does nothing.</summary>
    void SetSupply(Supply supply, bool enabled);

    /// <summary>Sets the control inputs, which keep their levels until the next call.</summary>
    void SetControl(ControlPins levels);

    /// <summary>Puts each word on the data lines in turn, and gives it one pulse of CLK2.</summary>
    void Clock(ReadOnlySpan<DataWord> words);

    /// <summary>Sends the panel's gate driver back to its first line. Each pulse of CLK1 then drives a line and moves it on.</summary>
    void StartFrame();

    /// <summary>
    /// Lets at least <paramref name="duration"/> pass. An emulator only moves its clock. While CLK1 is high, real pins must
    /// not overshoot <see cref="S6C0668Chip.MaxLatchPulse"/>.
    /// </summary>
    void Wait(TimeSpan duration);
}
