namespace Lcd.RegisterGen.Benchmarks;

/// <summary>Stops a measurement that did not do the work that it claims to time.</summary>
internal static class Require
{
    public static void That(bool holds, string message)
    {
        if (!holds)
        {
            throw new InvalidOperationException(message);
        }
    }
}
