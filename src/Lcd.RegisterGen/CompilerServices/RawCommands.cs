namespace Lcd.RegisterGen.CompilerServices;

/// <summary>Splits pasted bytes into commands, and puts each part on its own channel.</summary>
internal static class RawCommands
{
    public static void Send(ChipLayout layout, ReadOnlySpan<byte> bytes, IBus bus)
    {
        // Every command is checked before the first is sent.
        for (var rest = bytes; !rest.IsEmpty;)
        {
            rest = rest[Next(layout, rest).Length..];
        }

        for (var rest = bytes; !rest.IsEmpty;)
        {
            var (command, length) = Next(layout, rest);
            bus.WriteCommand(rest[..command.Opcode.Length]);
            if (length > command.Opcode.Length)
            {
                bus.WriteData(rest[command.Opcode.Length..length]);
            }

            rest = rest[length..];
        }
    }

    private static (Operation Command, int Length) Next(ChipLayout layout, ReadOnlySpan<byte> bytes)
    {
        if (layout.Match(bytes) is not { } command)
        {
            int seen = 1;
            while (layout.Match(bytes[..seen]) is not null)
            {
                seen++;
            }

            string message = FaultText.UnknownCommand(layout.Device, bytes[..seen].ToArray());
            throw new DatasheetException(new Fault(FaultKind.UnknownCommand, message));
        }

        if (bytes.Length < command.ByteCount)
        {
            string message = FaultText.Truncated(command.Name, bytes.Length, command.ByteCount);
            throw new DatasheetException(new Fault(FaultKind.Truncated, message));
        }

        return command.FaultsOf(bytes[..command.ByteCount]) is [var fault, ..]
            ? throw new DatasheetException(fault)
            : (command, command.HasPayload ? bytes.Length : command.ByteCount);
    }
}
