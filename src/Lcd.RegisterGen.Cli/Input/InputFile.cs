namespace Lcd.RegisterGen.Cli.Input;

internal static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = Directory.Exists(path) ? "This is a folder, not a file."
                : error is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "There is no such file."
                : error.Message;
            throw new InputException($"{path}(1,1): {reason}");
        }
    }

    /// <summary>Refuses an output path that would replace the input.</summary>
    public static void RequireApart(string? input, string? output)
    {
        if (input is { Length: > 0 } && output is not null && Path.GetFullPath(input) == Path.GetFullPath(output))
        {
            throw InputException.InCall($"-o would overwrite the trace {input}.");
        }
    }
}
