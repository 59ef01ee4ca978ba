using System.Device.I2c;
using System.Device.Spi;
using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Benchmarks;

/// <summary>What <see cref="NullBus"/> is to our drivers, for the Ssd1306 of Iot.Device.Bindings.</summary>
internal sealed class NullI2cDevice : I2cDevice
{
    public long Bytes { get; private set; }

    public override I2cConnectionSettings ConnectionSettings { get; } = new(busId: 1, deviceAddress: 0x3C);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override void Write(ReadOnlySpan<byte> buffer) => Bytes += buffer.Length;

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}

/// <summary>The same for its Ili9341.</summary>
internal sealed class NullSpiDevice : SpiDevice
{
    public long Bytes { get; private set; }

    public override SpiConnectionSettings ConnectionSettings { get; } = new(busId: 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override void Write(ReadOnlySpan<byte> buffer) => Bytes += buffer.Length;

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}
