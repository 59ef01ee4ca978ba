namespace Lcd.RegisterGen.Emulation;

/// <summary>Writes a file so that a failure leaves the old one, or none, and never half of one.</summary>
internal static class WholeFile
{
    public static void Write(string path, byte[] contents)
    {
        var file = new FileInfo(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;

        // A device or a pipe has no length and nothing to lose, and renaming over it would replace it with a file.
        if (new FileInfo(target) is { Exists: true, Length: 0 })
        {
            File.WriteAllBytes(target, contents);
            return;
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target).FullName;
        string draft = Path.Combine(folder, "." + Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(draft, contents);
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
