using System.Runtime.CompilerServices;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0144 or S6D0114 decides.</summary>
public abstract record S6DBoard
{
    private protected const double HighestVolts = 100;

    private readonly S6DInterface _interface;
    private readonly double _vci;
    private readonly double _vcomTrimmer = 0.8;
    private readonly double _syncRate;

    private protected S6DBoard(double vci) => VciVolts = vci;

    /// <summary>The interface that the IM pins choose. The default is the 16-bit bus.</summary>
    public S6DInterface Interface
    {
        get => _interface;
        init => _interface = Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Interface), value, "No such interface.");
    }

    /// <summary>The level of the ID pin, which a serial start byte must match.</summary>
    public bool SpiId { get; init; }

    /// <summary>The analog supply, in volts. The default is 2.8.</summary>
    public double VciVolts { get => _vci; init => _vci = Within(value, 0, HighestVolts); }

    /// <summary>Where the trimmer on the VcomR pin stands, as a share of GVDD. It counts only while the registers choose it.</summary>
    public double VcomTrimmer { get => _vcomTrimmer; init => _vcomTrimmer = Within(value, 0, 1); }

    /// <summary>
    /// The frames a second of a video source that drives the sync pins all the time. With the default, 0, the only sync
    /// is what <see cref="S6DEmulator.Vsync"/> gives.
    /// </summary>
    public double SyncRate { get => _syncRate; init => _syncRate = Within(value, 0, 10_000); }

    /// <summary>Fills GRAM at power-up with noise from this seed, as on real silicon. Without one it holds zeros.</summary>
    public int? NoiseSeed { get; init; }

    private protected static double Within(double value, double least, double most, [CallerMemberName] string option = "") =>
        value >= least && value <= most
            ? value
            : throw new ArgumentOutOfRangeException(option, FormattableString.Invariant($"{option} takes {least} to {most}, not {value}."));
}
