namespace Lcd.RegisterGen.Cli;

/// <summary>The standard streams, and whether someone is watching the last of them.</summary>
internal sealed record Terminal(Stream Input, TextWriter Output, TextWriter Error, bool ShowsProgress = false);

internal static class ExitCode
{
    public const int Clean = 0;
    public const int ErrorsFound = 1;
    public const int Unreadable = 2;
}

/// <summary>The input or the call cannot be read. The message is all that the user sees, and the exit code is 2.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>An error in the call itself, which has no file to point into.</summary>
    public static InputException InCall(string message) => new("lcdreg: " + message);

    /// <summary>Hands the user's values to a library, whose refusal of them is then an error in the call.</summary>
    public static T InCall<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (ArgumentException error)
        {
            throw InCall(error);
        }
    }

    public static InputException InCall(ArgumentException error) => InCall(error.Message.Split(" (Parameter '")[0]);
}
