namespace Lcd.RegisterGen.Emulation;

/// <summary>The point at which a board feeds an STN chip's chain of booster, regulator and followers.</summary>
public enum ExternalSupply
{
    /// <summary>Nowhere: all three stages must be on.</summary>
    None,

    /// <summary>VOUT: the regulator and the followers must be on.</summary>
    BoosterOutput,

    /// <summary>The S1D15605's V5 or the S6B0741's V0: the followers must be on.</summary>
    DriveVoltage,

    /// <summary>The drive voltage and V1 to V4: no stage is needed.</summary>
    AllLevels,
}
