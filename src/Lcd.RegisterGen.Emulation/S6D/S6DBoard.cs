using static Lcd.RegisterGen.Emulation.BoardCheck;

namespace Lcd.RegisterGen.Emulation;

/// <summary>What the board around an S6D0144 or S6D0114 decides.</summary>
public abstract record S6DBoard
{
    private protected const double HighestVolts = 100;

    private protected S6DBoard(double supplyVolts) => SupplyVolts = supplyVolts;

    /// <summary>The interface that the IM pins choose. The default is the 16-bit bus.</summary>
    public S6DInterface Interface { get; init; }

    /// <summary>The level of the ID pin, which a serial start byte must match.</summary>
    public bool SpiId { get; init; }

    /// <summary>The analog supply, VCI. The default is 2.8 V.</summary>
    public double SupplyVolts { get; init; }

    /// <summary>Where the trimmer on the VcomR pin stands, as a share of GVDD. It counts only while the registers choose it.</summary>
    public double VcomTrimmer { get; init; } = 0.8;

    /// <summary>
    /// The frames a second of a video source that drives the sync pins all the time. With the default, 0, the only sync
    /// is what <see cref="S6DEmulator.Vsync"/> gives.
    /// </summary>
    public double SyncRate { get; init; }

    /// <summary>Fills GRAM at power-up with noise from this seed, as on real silicon. Without one it holds zeros.</summary>
    public int? NoiseSeed { get; init; }

    private protected void Validate()
    {
        Require(Enum.IsDefined(Interface), $"{Interface} is not an interface.");
        RequireWithin(SupplyVolts, 0, HighestVolts);
        RequireWithin(VcomTrimmer, 0, 1);
        RequireWithin(SyncRate, 0, 10_000);
    }
}
