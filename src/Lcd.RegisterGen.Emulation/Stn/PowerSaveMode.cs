namespace Lcd.RegisterGen.Emulation;

/// <summary>How much of an STN chip is stopped to save power.</summary>
public enum PowerSaveMode
{
    /// <summary>Nothing is.</summary>
    None,

    /// <summary>The supplies and the picture, while the oscillator and the S1D15605's static indicator run.</summary>
    Standby,

    /// <summary>The supplies, the picture and the oscillator.</summary>
    Sleep,
}
