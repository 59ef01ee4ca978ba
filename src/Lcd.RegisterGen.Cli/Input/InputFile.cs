namespace Lcd.RegisterGen.Cli.Input;

internal static class InputFile
{
    /// <summary>The name by which messages refer to a path.</summary>
    public static string NameOf(string path) => path == "-" ? "stdin" : path;

    /// <summary>Opens a file, or standard input for <c>-</c>.</summary>
    public static Stream Open(string path, Terminal terminal) => path == "-" ? terminal.Input : Open(path);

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
        if (input is { Length: > 0 } && output is not null && Target(input) == Target(output))
        {
            throw InputException.InCall($"-o would overwrite the trace {input}.");
        }
    }

    private static string Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }
}
