namespace Lcd.RegisterGen.Chips;

/// <summary>What the glass and the board of every STN display have in common.</summary>
public abstract record StnPanel : DisplayPanel
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    private protected StnPanel(int width, int height, TimeSpan settleTime, TimeSpan dischargeTime)
        : base(width, height) => (SettleTime, DischargeTime) = (settleTime, dischargeTime);

    /// <summary>How colors become the glass's shades, until <see cref="StnDriver.Dithering"/> is set.</summary>
    public Dithering Dithering { get; init; }

    /// <summary>The stages of the chip's own supply that the board uses. The default is all of them.</summary>
    public PowerStages PowerStages { get; init; }

    /// <summary>The wait between starting the supplies and showing the picture, up to a minute. Larger capacitors need more.</summary>
    public TimeSpan SettleTime { get; init; }

    /// <summary>The wait for the drive voltage to drain at power off, up to a minute. Larger capacitors need more.</summary>
    public TimeSpan DischargeTime { get; init; }

    internal bool UsesBooster => PowerStages == PowerStages.All;

    internal bool UsesRegulator => PowerStages <= PowerStages.RegulatorAndFollowers;

    internal bool UsesFollowers => PowerStages <= PowerStages.Followers;

    internal static void Require(bool holds, string parameter, FormattableString problem)
    {
        if (!holds)
        {
            throw new ArgumentException(FormattableString.Invariant(problem), parameter);
        }
    }

    private protected void RequireSupplies(string parameter)
    {
        Require(Enum.IsDefined(PowerStages), parameter, $"{PowerStages} is not a set of power stages.");
        RequireWait(SettleTime, nameof(SettleTime), parameter);
        RequireWait(DischargeTime, nameof(DischargeTime), parameter);
    }

    private static void RequireWait(TimeSpan wait, string name, string parameter) =>
        Require(wait >= TimeSpan.Zero && wait <= LongestWait, parameter, $"{name} takes zero to {LongestWait}, not {wait}.");
}
