using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Lcd.RegisterGen.Iot.Tests;

/// <summary>A host with no chip, which writes down what happens on its pins and ports, in order.</summary>
internal sealed class FakeHost : GpioDriver
{
    private readonly Dictionary<int, PinMode> _modes = [];

    public FakeHost() => Gpio = new GpioController(this);

    public GpioController Gpio { get; }

    public List<string> Events { get; } = [];

    /// <summary>What each SPI transfer sent.</summary>
    public List<byte[]> Transfers { get; } = [];

    public int? BusyPin { get; init; }

    public bool PortFails { get; set; }

    public BusOptions Options => new() { Wait = time => Events.Add($"wait {time.TotalNanoseconds}ns") };

    protected override int PinCount => 64;

    /// <summary>A port that answers each byte with its position in the transfer.</summary>
    public SpiDevice Spi(SpiConnectionSettings settings) => new FakeSpi(this, settings);

    public I2cDevice I2c() => new FakeI2c(this);

    /// <summary>The events since the last call.</summary>
    public string Take()
    {
        string events = string.Join(", ", Events);
        Events.Clear();
        return events;
    }

    protected override void OpenPin(int pinNumber) =>
        _modes[pinNumber] = pinNumber == BusyPin ? throw new IOException("The pin is busy.") : PinMode.Input;

    protected override void ClosePin(int pinNumber) => _modes.Remove(pinNumber);

    protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => pinNumber % 2 == 1;

    protected override void Write(int pinNumber, PinValue value) => Events.Add($"{pinNumber}={(int)value}");

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    private void Transact(string what, Span<byte> answer)
    {
        Events.Add(PortFails ? throw new IOException("The port failed.") : what);
        for (int i = 0; i < answer.Length; i++)
        {
            answer[i] = (byte)i;
        }
    }

    private sealed class FakeSpi(FakeHost host, SpiConnectionSettings settings) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings => settings;

        public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, []);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            host.Transact($"spi {Convert.ToHexString(writeBuffer)}", readBuffer);
            host.Transfers.Add(writeBuffer.ToArray());
        }

        protected override void Dispose(bool disposing)
        {
            host.Events.Add("disposed");
            base.Dispose(disposing);
        }
    }

    private sealed class FakeI2c(FakeHost host) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => new(1, 0x48);

        public override void Read(Span<byte> buffer) => host.Transact($"read {buffer.Length}", buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => host.Transact($"write {Convert.ToHexString(buffer)}", []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) =>
            host.Transact($"write {Convert.ToHexString(writeBuffer)} then read {readBuffer.Length}", readBuffer);

        protected override void Dispose(bool disposing)
        {
            host.Events.Add("disposed");
            base.Dispose(disposing);
        }
    }
}
