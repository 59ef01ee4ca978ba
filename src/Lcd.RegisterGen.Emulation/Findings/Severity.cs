namespace Lcd.RegisterGen.Emulation;

/// <summary>How bad a <see cref="Finding"/> is.</summary>
public enum Severity
{
    /// <summary>The traffic is legal, and probably not what was meant.</summary>
    Warning,

    /// <summary>The traffic breaks the datasheet.</summary>
    Error,
}
