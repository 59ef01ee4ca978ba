namespace Lcd.RegisterGen.Chips;

/// <summary>How far a picture is turned.</summary>
public enum Rotation
{
    /// <summary>Upright.</summary>
    None,

    /// <summary>A quarter turn: the picture's top goes to the right edge.</summary>
    Clockwise90,

    /// <summary>Upside down.</summary>
    Clockwise180,

    /// <summary>Three quarters of a turn: the picture's top goes to the left edge.</summary>
    Clockwise270,
}
