using System.Drawing;

namespace Lcd.RegisterGen.Emulation.S6D;

/// <summary>What a register write means to the parts that both chips share.</summary>
internal enum WriteRole
{
    Other,
    StartOscillator,

    /// <summary>A power register, which can be written during sleep.</summary>
    Power,

    /// <summary>The power register with its standby bit clear, which can be written even during standby.</summary>
    LeaveStandby,

    /// <summary>The window or the entry mode, which have no bearing on the display or the supplies.</summary>
    Addressing,
    SetAddress,
    SoftwareReset,
}

/// <summary>One chip's registers, and all that they mean. The shared parts know a chip through this alone.</summary>
internal abstract class ChipModel(S6DBoard board)
{
    public S6DBoard Board => board;

    public abstract ChipFacts Facts { get; }

    public abstract ChipDecoder Decoder { get; }

    public virtual S6DInterface Interface => board.Interface;

    public virtual PixelFormat Format => PixelFormat.Rgb565;

    /// <summary>The address as it was last written, which the address counter has since moved on from.</summary>
    public abstract Point StartAddress { get; }

    public abstract GramSettings Gram { get; }

    public abstract ScanSettings Scan { get; }

    public abstract DriveState Drive { get; }

    public abstract VideoSettings Video { get; }

    public abstract FrameSettings Frame { get; }

    public abstract S6DLevels Levels { get; }

    public abstract GammaCurve Gamma { get; }

    public abstract void Reset();

    public abstract WriteRole RoleOf(Decoded write);

    /// <summary>Stores a register, and does whatever only this chip does on that write.</summary>
    public abstract void Apply(Decoded write);

    public abstract ushort ReadRegister(long? index);

    /// <summary>What a serial start byte asks for, or null if it is not meant for this chip.</summary>
    public abstract (bool Data, bool Reading)? ReadStartByte(byte start);

    /// <summary>The broken rules that bear on a GRAM access at <paramref name="address"/>, which is inside GRAM.</summary>
    public abstract IReadOnlyList<Fault> CheckGramRules(Point address);

    public abstract IReadOnlyList<Fault> CheckDisplayRules();

    /// <summary>Checks the levels that the step-up circuits make, and with <paramref name="powerOn"/> the regulated ones too.</summary>
    public abstract void CheckLevels(LevelCheck check, bool powerOn);

    /// <summary>The supplies that the registers leave to the board, and that the board does not give.</summary>
    public virtual IEnumerable<string> MissingSupplies() => [];

    /// <summary>Hears of pixels that were just stored, the highest of them on <paramref name="topRow"/>.</summary>
    public virtual void AfterPixels(int topRow, ScanClock clock)
    {
    }
}
