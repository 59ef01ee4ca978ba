namespace Lcd.RegisterGen.Emulation;

/// <summary>The levels, in volts and with no load, that an S6D chip's registers give once its supplies run.</summary>
public sealed record S6DLevels
{
    /// <summary>The input of the step-up circuits.</summary>
    public required double Vci1 { get; init; }

    /// <summary>The supply of the source amplifiers.</summary>
    public required double Avdd { get; init; }

    /// <summary>The top of the gray scale.</summary>
    public required double Gvdd { get; init; }

    /// <summary>The level of an open gate.</summary>
    public required double Vgh { get; init; }

    /// <summary>The negative supply of the gate drivers.</summary>
    public required double Vgl { get; init; }

    /// <summary>The level of a closed gate, which on the S6D0144 is <see cref="Vgl"/>.</summary>
    public required double Vgoff { get; init; }

    /// <summary>The negative supply of the VCOM amplifier.</summary>
    public required double Vcl { get; init; }

    /// <summary>The high level of the counter electrode.</summary>
    public required double VcomH { get; init; }

    /// <summary>The low level of the counter electrode.</summary>
    public required double VcomL { get; init; }
}
