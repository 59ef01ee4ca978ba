namespace Lcd.RegisterGen;

/// <summary>A value breaks the datasheet. It is thrown before any byte of that value is sent.</summary>
/// <param name="fault">What is wrong.</param>
public sealed class DatasheetException(Fault fault) : ArgumentException(fault.Message)
{
    /// <summary>What is wrong.</summary>
    public Fault Fault { get; } = fault;
}
