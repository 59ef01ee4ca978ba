namespace Lcd.RegisterGen.Chips;

/// <summary>The stages of an STN chip's own supply that a board uses. The board feeds in what the others would make.</summary>
public enum PowerStages
{
    /// <summary>The booster, the regulator and the followers.</summary>
    All,

    /// <summary>The regulator and the followers. The board supplies VOUT.</summary>
    RegulatorAndFollowers,

    /// <summary>The followers. The board supplies the drive voltage, so contrast has no effect.</summary>
    Followers,

    /// <summary>None. The board supplies every level, so bias and contrast have no effect.</summary>
    None,
}
