using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lcd.RegisterGen.CompilerServices;

namespace Lcd.RegisterGen;

/// <summary>What every generated sequence and device can do, whatever the chip.</summary>
/// <typeparam name="TSelf">The sequence or device itself, which each step returns so that steps chain.</typeparam>
public abstract class ChipBuilder<TSelf>
    where TSelf : ChipBuilder<TSelf>
{
    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ChipBuilder(ChipPort port) =>
        ChipPort = this is TSelf ? port : throw new InvalidOperationException("A builder must name its own type as TSelf.");

    /// <summary>For generated code.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected ChipPort ChipPort { get; }

    /// <summary>This builder, for a step to return.</summary>
    protected TSelf ThisBuilder => Unsafe.As<TSelf>(this);

    /// <summary>Pulses the reset pin.</summary>
    public TSelf PulseReset()
    {
        ChipPort.Bus.Reset();
        ChipPort.AssumeReset();
        return ThisBuilder;
    }

    /// <summary>Lets time pass on the bus.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The duration is negative, or longer than a day.</exception>
    public TSelf Wait(TimeSpan duration)
    {
        TraceLimits.CheckDelay(duration);
        ChipPort.Bus.Wait(duration);
        return ThisBuilder;
    }

    /// <summary>Writes bytes with register-select high: RAM data, or more of a payload. They are not checked.</summary>
    public TSelf WriteData(ReadOnlySpan<byte> data)
    {
        ChipPort.Bus.WriteData(data);
        return ThisBuilder;
    }

    /// <inheritdoc cref="WriteData(ReadOnlySpan{byte})"/>
    public TSelf WriteData(params byte[] data) => WriteData(data.AsSpan());

    /// <summary>Writes bytes with register-select low, whatever the datasheet says about them.</summary>
    public TSelf CommandUnchecked(ReadOnlySpan<byte> bytes)
    {
        ChipPort.Bus.WriteCommand(bytes);
        return ThisBuilder;
    }

    /// <inheritdoc cref="CommandUnchecked(ReadOnlySpan{byte})"/>
    public TSelf CommandUnchecked(params byte[] bytes) => CommandUnchecked(bytes.AsSpan());
}
