namespace Lcd.RegisterGen.Chips;

/// <summary>What a driver knows of its display's power.</summary>
public enum DisplayState
{
    /// <summary>Not yet powered on, or powered off again.</summary>
    Off,

    /// <summary>Showing its picture, and ready to be drawn on.</summary>
    On,

    /// <summary>Blank and saving power. Waking it brings the picture back.</summary>
    Asleep,

    /// <summary>A transfer failed part of the way through a power sequence. Power the display on or off to recover.</summary>
    Unknown,
}
