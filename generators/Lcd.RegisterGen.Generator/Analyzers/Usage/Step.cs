using Lcd.RegisterGen.Maps.Checks;
using Lcd.RegisterGen.Maps.CSharp;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>A piece of C# that stands for the operands at <paramref name="Source"/>: one call of a chain, or a value.</summary>
internal sealed record Step(string Text, TextSpan Source)
{
    /// <summary>The typed form of a raw call whose operands are all constant; null if no part of it has one.</summary>
    public static List<Step>? TypedFormOf(ChipCall call, TypedForm form)
    {
        if (call.Kind == CallKind.CommandRaw)
        {
            return Commands(call, form);
        }

        string? text = call.Kind == CallKind.FromRaw
            ? call[0].Constant is { } raw ? form.Initializer(call.Checks!.Entry, raw) : null
            : call[1].Constant is { } word ? Write(call, register => form.Initializer(register, word)) : null;
        return text is null ? null : [new Step(text, call.Syntax.ArgumentList.Span)];
    }

    /// <summary>The <c>Write</c> for a <c>WriteRaw</c> with a constant address, given how to spell the register's value.</summary>
    public static string? Write(ChipCall call, Func<Entry, string?> spell) =>
        (long?)call[0].Constant is { } address
        && call.Chip.RegisterAt(address, Access.Write) is { IsPort: false } register
        && spell(register) is { } value
            ? register.Count is null ? $"Write({value})" : Messages.Fill("Write({0}, {1})", register.IndexAt(address)!, value)
            : null;

    /// <summary>The steps for a stream. What <paramref name="respell"/> has none for stays raw, with a call for each line.</summary>
    public static List<Step>? Respell(ChipChecks chip, ByteList list, Func<StreamPart, List<Operand>, string?> respell)
    {
        List<Step> steps = [];
        List<Operand> raw = [];
        bool changed = false;
        foreach (var part in list.IsOpen ? [] : CommandSplitter.Split(chip, list.Constants, isOpen: false))
        {
            List<Operand> bytes = [.. Enumerable.Range(part.Start, part.Length).Select(i => list.Bytes[i])];
            string? text = respell(part, bytes);
            if (raw.Count > 0 && (text is not null || LineOf(raw[raw.Count - 1]) != LineOf(bytes[0])))
            {
                FlushRaw();
            }

            if (text is null)
            {
                raw.AddRange(bytes);
            }
            else
            {
                steps.Add(Over(bytes, text));
                changed = true;
            }
        }

        if (raw.Count > 0)
        {
            FlushRaw();
        }

        return changed ? steps : null;

        void FlushRaw()
        {
            steps.Add(Over(raw, $"CommandRaw({Spell(raw)})"));
            raw.Clear();
        }
    }

    /// <summary>Bytes as they were written. Those of a UTF-8 literal have no spelling of their own.</summary>
    public static string Spell(IEnumerable<Operand> bytes) => string.Join(
        ", ",
        bytes.Select(b => b.Syntax.IsKind(SyntaxKind.Utf8StringLiteralExpression) ? Bits.Hex(b.Constant!.Value, 8) : b.Syntax.ToString()));

    private static List<Step>? Commands(ChipCall call, TypedForm form)
    {
        // Splitting a call with a byte that is not known would send its first commands before the last are checked.
        var list = ByteList.Of(call.Argument(0));
        return list.Constants.Contains(null) ? null : Respell(call.Chip, list, (part, bytes) =>
        {
            if (part is not { Command: { } command, Word: { } word })
            {
                return null;
            }

            int length = command.Width / 8;
            return form.Call(command, word, bytes.Count > length ? $"new byte[] {{ {Spell(bytes.Skip(length))} }}" : null);
        });
    }

    private static Step Over(List<Operand> bytes, string text) =>
        new(text, TextSpan.FromBounds(bytes[0].Syntax.SpanStart, bytes[bytes.Count - 1].Syntax.Span.End));

    private static int LineOf(Operand operand) => operand.Syntax.GetLocation().GetLineSpan().StartLinePosition.Line;
}
