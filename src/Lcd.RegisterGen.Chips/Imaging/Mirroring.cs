namespace Lcd.RegisterGen.Chips;

/// <summary>Which sides of a picture change places.</summary>
[Flags]
public enum Mirroring
{
    /// <summary>Not mirrored.</summary>
    None = 0,

    /// <summary>Left and right change places.</summary>
    Horizontal = 1,

    /// <summary>Top and bottom change places.</summary>
    Vertical = 2,

    /// <summary>Both pairs change places, which is the same as half a turn.</summary>
    Both = Horizontal | Vertical,
}
