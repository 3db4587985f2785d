using System;
using System.IO;
using SolarTracker.Core.Board;

namespace SolarTracker.Esp32;

/// <summary>Files on the littlefs partition of the module's own flash.</summary>
/// <remarks>The app's calls are deepest here, and each costs 200 bytes of heap, so these methods nest little.</remarks>
internal sealed class InternalFlash : IFlash, IHistoryFlash
{
    private const string Drive = "I:\\";
    private const int EndLength = 4;

    private readonly byte[] _end = new byte[EndLength];

    public int Read(string name, int position, byte[] buffer) => Read(Open(name, FileMode.Open), position, buffer);

    // The runtime ignores a failed flush, as on a full drive. littlefs commits all or nothing, so the file's end tells.
    public bool Write(string name, byte[] buffer, int count) =>
        Write(Open(name, FileMode.Create), 0, buffer, count)
        && (count < EndLength || IsEnd(Read(Open(name, FileMode.Open), count - EndLength, _end), buffer, count));

    public int ReadPart(int file, int position, byte[] buffer) => Read(Open(NameOf(file), FileMode.Open), position, buffer);

    public bool WritePart(int file, int position, byte[] buffer) =>
        Write(Open(NameOf(file), FileMode.OpenOrCreate), position, buffer, buffer.Length)
        && IsEnd(Read(Open(NameOf(file), FileMode.Open), position + buffer.Length - EndLength, _end), buffer, buffer.Length);

    public bool Empty(int file)
    {
        byte[] probe = new byte[1];
        return ReadPart(file, 0, probe) > 0 && Write(NameOf(file), probe, 0);
    }

    private static string NameOf(int file) =>
        "history." + new string(new[] { (char)('0' + (file / 10)), (char)('0' + (file % 10)) });

    private static FileStream? Open(string name, FileMode mode)
    {
        // Asked first, because the runtime prints a trace on the USB socket for every exception, even one that is caught.
        string path = Drive + name;
        if (mode == FileMode.Open && !File.Exists(path))
        {
            return null;
        }

        for (bool isRetry = false; ; isRetry = true)
        {
            try
            {
                FileStream file = new(path, mode, mode == FileMode.Open ? FileAccess.Read : FileAccess.Write, FileShare.Read, 0);

                // Closing leaves its finalizer due, so it would outlast a collection. A listing opens files in quick succession.
#pragma warning disable CA1816
                System.GC.SuppressFinalize(file);
#pragma warning restore CA1816
                return file;
            }
            catch (Exception)
            {
                if (isRetry)
                {
                    return null;
                }

                // The runtime does not collect to make room for a finalizer. In a heap full of garbage `new` then throws,
                // or gives its last argument, the 0, as a null on which SuppressFinalize throws.
                _ = nanoFramework.Runtime.Native.GC.Run(compactHeap: true);
            }
        }
    }

    private static int Read(FileStream? opened, int position, byte[] buffer)
    {
        if (opened == null)
        {
            return -1;
        }

        try
        {
            using FileStream file = opened;
            long left = file.Length - position;
            if (left <= 0)
            {
                return 0;
            }

            file.Position = position;
            return file.Read(buffer, 0, left < buffer.Length ? (int)left : buffer.Length);
        }
        catch (Exception)
        {
            // Native errors come as plain Exception as well as IOException.
            return -1;
        }
    }

    private static bool Write(FileStream? opened, int position, byte[] buffer, int count)
    {
        if (opened == null)
        {
            return false;
        }

        try
        {
            using FileStream file = opened;
            if (position > 0)
            {
                // Past the end, littlefs fills the gap with zeros.
                file.Position = position;
            }

            file.Write(buffer, 0, count);

            // Only closing commits the data, and Dispose would hide a failure to close.
            file.Close();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private bool IsEnd(int read, byte[] buffer, int count) =>
        read == EndLength && _end[0] == buffer[count - 4] && _end[1] == buffer[count - 3]
        && _end[2] == buffer[count - 2] && _end[3] == buffer[count - 1];
}
