using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli;

internal static class OutputFile
{
    /// <summary>Writes a file whole or not at all, making its folder if need be.</summary>
    public static void Write(string path, byte[] contents)
    {
        try
        {
            WholeFile.Write(path, contents);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = Directory.Exists(path) ? "It is a folder."
                : error is UnauthorizedAccessException ? "Permission is denied."
                : error is FileNotFoundException or DirectoryNotFoundException ? "No file can be made in its folder."
                : error.Message.Split(" : '")[0].TrimEnd('.') + ".";
            throw new InputException($"{path}(1,1): The file cannot be written. {reason}");
        }
    }
}
