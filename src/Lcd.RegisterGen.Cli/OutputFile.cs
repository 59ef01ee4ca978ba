using Lcd.RegisterGen.Emulation;

namespace Lcd.RegisterGen.Cli;

internal static class OutputFile
{
    /// <summary>Writes a file whole or not at all, making its folder if need be. An error names the file, not its temporary twin.</summary>
    public static void Write(string path, byte[] contents)
    {
        try
        {
            WholeFile.Write(path, contents);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}(1,1): The file cannot be written. {(Directory.Exists(path) ? "It is a folder." : error.Message)}");
        }
    }
}
