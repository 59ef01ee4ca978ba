using System.Device.Gpio;
using System.Device.Spi;
using Lcd.RegisterGen.Chips;
using Lcd.RegisterGen.Chips.S6C0668;

namespace Lcd.RegisterGen.Emulation;

/// <summary>
/// GPIO pins with emulated chips on them. Give it to a <see cref="GpioController"/>, and code written for hardware runs unchanged.
/// Until it is first written, a pin rests at the level that leaves its chip idle. A pin with no chip on it just keeps its level.
/// </summary>
/// <param name="time">
/// A clock for the chips to follow, such as <see cref="TimeProvider.System"/> to make a program's <c>Thread.Sleep</c> count.
/// With null, only <see cref="ChipEmulator.Wait"/> moves their time.
/// </param>
public sealed class EmulatedGpioDriver(TimeProvider? time = null) : GpioDriver
{
    private readonly HostBoard _host = new(time);

    /// <inheritdoc/>
    protected override int PinCount => HostBoard.PinCount;

    /// <summary>Puts a chip on an SPI port, and returns the port.</summary>
    /// <param name="chip">An emulator whose board chooses a serial interface.</param>
    /// <param name="settings">What the program would pass to <see cref="SpiDevice.Create"/>.</param>
    /// <param name="wiring">The GPIO pins that go with the port, if any.</param>
    /// <exception cref="ArgumentException">The wiring or the settings cannot exist.</exception>
    public EmulatedSpiDevice ConnectSpi(BusEmulator chip, SpiConnectionSettings settings, SpiWiring? wiring = null)
    {
        ArgumentNullException.ThrowIfNull(settings);
        Add(chip, wiring ??= new SpiWiring());
        return new EmulatedSpiDevice(_host, chip, settings, wiring);
    }

    /// <summary>Puts a chip's serial interface on GPIO pins, for a program that makes the clock itself.</summary>
    /// <param name="chip">An emulator whose board chooses a serial interface.</param>
    /// <param name="wiring">The other pins.</param>
    /// <param name="clock">The pin on the serial clock.</param>
    /// <param name="mosi">The pin on the chip's serial input.</param>
    /// <param name="miso">The pin on the chip's serial output, or null. Read it after the clock has risen.</param>
    /// <exception cref="ArgumentException">The wiring cannot exist.</exception>
    public void ConnectSoftwareSpi(BusEmulator chip, SpiWiring wiring, int clock, int mosi, int? miso = null)
    {
        Add(chip, wiring);
        int?[] pins = [clock, mosi, miso, wiring.RegisterSelect, wiring.Reset, wiring.ChipSelect];
        if (pins.FirstOrDefault(pin => pin is not null && pins.Count(other => other == pin) > 1) is int twice)
        {
            throw new ArgumentException($"The wiring gives pin {twice} two jobs.");
        }

        new SerialLink(_host, chip.Pins, wiring, portSelects: false).ClockFrom(_host.WireAt(clock), _host.WireAt(mosi), _host.WireAt(miso));
    }

    /// <summary>Puts a chip's parallel bus on GPIO pins.</summary>
    /// <param name="chip">An emulator whose board chooses a parallel interface of the wiring's width.</param>
    /// <param name="wiring">The pins.</param>
    /// <exception cref="ArgumentException">The wiring cannot exist.</exception>
    public void ConnectParallel(BusEmulator chip, ParallelWiring wiring)
    {
        Add(chip, wiring);
        _ = new ParallelLink(_host, chip.Pins, wiring);
    }

    /// <summary>Puts a cascade of S6C0668s on GPIO pins.</summary>
    /// <param name="chip">The emulator. If the wiring has no supply pins, its board should start powered.</param>
    /// <param name="wiring">The pins.</param>
    /// <exception cref="ArgumentException">The wiring cannot exist.</exception>
    public void ConnectCascade(S6C0668Emulator chip, S6C0668Wiring wiring)
    {
        Add(chip, wiring);
        SourceDriverLink.Connect(_host, chip, wiring);
    }

    /// <summary>Brings the chips up to the clock's time, as every pin access does. Call it after a program's last sleep.</summary>
    public void CatchUp()
    {
        lock (_host.Gate)
        {
            _host.CatchUp();
        }
    }

    /// <inheritdoc/>
    protected override void OpenPin(int pinNumber) => _ = WireAt(pinNumber);

    /// <inheritdoc/>
    protected override void ClosePin(int pinNumber) => CatchUp();

    /// <inheritdoc/>
    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => Enum.IsDefined(mode);

    /// <inheritdoc/>
    protected override PinMode GetPinMode(int pinNumber) => WireAt(pinNumber).Mode;

    /// <inheritdoc/>
    protected override void SetPinMode(int pinNumber, PinMode mode) => WireAt(pinNumber).Mode = mode;

    /// <inheritdoc/>
    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        SetPinMode(pinNumber, mode);
        Write(pinNumber, initialValue);
    }

    /// <inheritdoc/>
    protected override PinValue Read(int pinNumber)
    {
        CatchUp();
        return WireAt(pinNumber).Sensed;
    }

    /// <inheritdoc/>
    protected override void Write(int pinNumber, PinValue value)
    {
        lock (_host.Gate)
        {
            _host.CatchUp();
            if (WireAt(pinNumber) is { Mode: PinMode.Output } wire)
            {
                wire.Drive(value == PinValue.High);
            }
        }
    }

    /// <summary>Waits to be cancelled, because no emulated chip has a pin that changes by itself.</summary>
    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken)
    {
        if (!cancellationToken.CanBeCanceled)
        {
            throw new NotSupportedException($"Nothing will ever change emulated pin {pinNumber}. Wait with a timeout.");
        }

        cancellationToken.WaitHandle.WaitOne();
        return new WaitForEventResult { EventTypes = PinEventTypes.None, TimedOut = true };
    }

    /// <summary>Accepts a callback, such as one for a button, which is never called.</summary>
    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        ArgumentNullException.ThrowIfNull(callback);

    /// <inheritdoc/>
    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        ArgumentNullException.ThrowIfNull(callback);

    private Wire WireAt(int pin) => _host.WireAt(pin);

    private void Add(ChipEmulator chip, Wiring wiring)
    {
        ArgumentNullException.ThrowIfNull(chip);
        ArgumentNullException.ThrowIfNull(wiring);
        wiring.Validate();
        _host.Add(chip);
    }
}
