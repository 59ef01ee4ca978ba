namespace Lcd.RegisterGen.Emulation.S6D;

// The two chips' registers are different types, on purpose. These are what they mean, for the parts that both chips share.

/// <summary>Columns or lines from <paramref name="Start"/> to <paramref name="End"/>, both included.</summary>
internal readonly record struct Band(int Start, int End)
{
    public bool Contains(int position) => position >= Start && position <= End;
}

/// <summary>How a pixel is cut into bytes on an 8- or 16-bit bus.</summary>
internal enum PixelFormat
{
    Rgb565,
    ThreeBytes666,
    ThreeBytes565,
    Bits16Then2,
    Bits2Then16,
}

internal enum PixelOperation
{
    Replace,
    Or,
    And,
    Xor,
    ReplaceIfEqual,
    ReplaceIfDifferent,
}

/// <summary>How pixels reach GRAM. Colors are in the form that <see cref="Pixel"/> describes.</summary>
internal readonly record struct GramSettings(Band Columns, Band Rows, bool IncrementX, bool IncrementY, bool Vertical, bool SwapRedBlue)
{
    /// <summary>Whether column 0 is stored at the right edge.</summary>
    public bool Mirror { get; init; }

    /// <summary>How many pixels are stored at once.</summary>
    public int Group { get; init; } = 1;

    public PixelOperation Operation { get; init; }

    public uint Compare { get; init; }

    /// <summary>The bits of GRAM that a write leaves alone.</summary>
    public uint Keep { get; init; }
}

/// <summary>Lines that show GRAM, rolled up by <paramref name="Scroll"/> rows.</summary>
internal readonly record struct Screen(Band Lines, int Scroll = 0);

/// <summary>How GRAM reaches the glass: <paramref name="Lines"/> gates in a row, from <paramref name="LowestGate"/>.</summary>
internal readonly record struct ScanSettings(int Lines, int LowestGate, bool MirrorGates, bool SplitGates, Screen First, Screen? Second)
{
    /// <summary>Whether every source output is reversed, dot by dot.</summary>
    public bool MirrorDots { get; init; }

    public bool BlackOutsideScreens { get; init; }

    public bool Reverse { get; init; }

    public bool EightColors { get; init; }
}

internal enum SourceDrive
{
    Off,
    Grounded,
    Blank,
    Picture,
}

/// <summary>The switches of the power and display sequences.</summary>
internal readonly record struct DriveState(SourceDrive Sources, bool GatesOn, bool ScanGates, bool EightColors)
{
    public bool StepUpOn { get; init; }

    public bool SourceAmplifiersOn { get; init; }

    public bool PowerOn { get; init; }

    public bool Sleep { get; init; }

    public bool Standby { get; init; }

    public bool DeepStandby { get; init; }

    public bool Awake => !Sleep && !Standby && !DeepStandby;

    public bool SuppliesOn => StepUpOn && PowerOn;

    public bool ShowsPicture => Awake && SuppliesOn && SourceAmplifiersOn && GatesOn && ScanGates && Sources == SourceDrive.Picture;
}

internal enum ScanTiming
{
    Internal,
    Rgb,
    Vsync,
}

/// <summary>Where display timing and pixels come from.</summary>
internal readonly record struct VideoSettings(ScanTiming Timing, bool RgbWritesGram, int RgbBits, bool EnableActiveHigh, bool FallingEdge);

/// <summary>A frame in lines, and a line in seconds of the internal clock.</summary>
internal readonly record struct FrameSettings(double LineSeconds, int Lines, int FrontPorch, int BackPorch, int Fields)
{
    public int AfterFirstField { get; init; }

    public int AfterSecondField { get; init; }

    public int TotalLines => BackPorch + Lines + FrontPorch + (Fields > 1 ? AfterFirstField + AfterSecondField : 0);

    public double Seconds => LineSeconds * TotalLines;
}
