namespace Tactus.Cli.Input;

internal static class InputFile
{
    /// <summary>Opens a file to read, or throws an <see cref="IOException"/> that names the path and the cause.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "this is a folder" : File.Exists(path) ? exception.Message : "no such file";
            throw new IOException($"{path}: {cause}", exception);
        }
    }
}
