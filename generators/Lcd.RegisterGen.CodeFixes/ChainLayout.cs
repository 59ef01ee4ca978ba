using System.Text;
using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>Writes steps in place of old code, laid out as that was, with each comment beside the step that it spoke of.</summary>
internal sealed class ChainLayout
{
    private readonly SourceText _text;
    private readonly TextSpan _span;
    private readonly SyntaxToken _last;
    private readonly List<SyntaxTrivia> _trivia;
    private readonly bool _startsLine;
    private readonly string _newLine;

    private ChainLayout(SourceText text, SyntaxNode node, int start)
    {
        (_text, _span, _last) = (text, TextSpan.FromBounds(start, node.Span.End), node.GetLastToken());
        _trivia = [.. node.DescendantTrivia(_span).Where(trivia => _span.Contains(trivia.Span))];
        var line = text.Lines.GetLineFromPosition(start);
        string indent = string.Concat(line.ToString().TakeWhile(char.IsWhiteSpace));
        _startsLine = line.Start + indent.Length == start;
        _newLine = (text.Lines[0].EndIncludingLineBreak - text.Lines[0].End == 2 ? "\r\n" : "\n")
            + indent + (_startsLine ? "" : indent.Contains('\t') ? "\t" : "    ");
    }

    /// <summary>Replaces one call of a chain, and keeps what it is called on.</summary>
    public static IReadOnlyList<TextChange> ReplaceCall(Site site, ChipCall call, IReadOnlyList<Step> steps)
    {
        var dot = call.Name.GetFirstToken().GetPreviousToken();
        bool hasDot = dot.IsKind(SyntaxKind.DotToken);
        return new ChainLayout(site.Text, call.Syntax, hasDot ? dot.SpanStart : call.Name.SpanStart).Write(steps, hasDot ? "." : "");
    }

    public static IReadOnlyList<TextChange> ReplaceValue(Site site, SyntaxNode value, string text) =>
        new ChainLayout(site.Text, value, value.SpanStart).Write([new Step(text, value.Span)], "");

    private static bool IsComment(SyntaxTrivia trivia) =>
        !trivia.IsKind(SyntaxKind.WhitespaceTrivia) && !trivia.IsKind(SyntaxKind.EndOfLineTrivia);

    private static bool EndsLine(SyntaxTrivia comment) => comment.ToFullString().StartsWith("//", StringComparison.Ordinal);

    private static string TextOf(SyntaxTrivia comment) => comment.ToFullString().TrimEnd();

    private IReadOnlyList<TextChange> Write(IReadOnlyList<Step> steps, string firstDot)
    {
        // What an #if leaves out would be lost.
        if (_trivia.Exists(trivia => trivia.IsDirective))
        {
            return [];
        }

        var comments = _trivia
            .Where(t => IsComment(t) && !steps.Any(step => step.Text.Contains(TextOf(t))))
            .ToLookup(c => PlaceOf(c, steps));
        bool stacks = _startsLine || _trivia.Exists(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        var code = new StringBuilder();
        for (int i = 0; i < steps.Count; i++)
        {
            code.Append((i > 0 ? stacks : !_startsLine && comments[(0, false)].Any(EndsLine)) ? _newLine : "");
            foreach (var comment in comments[(i, false)])
            {
                code.Append(TextOf(comment)).Append(EndsLine(comment) ? _newLine : " ");
            }

            code.Append(i == 0 ? firstDot : ".").Append(steps[i].Text).Append(i < steps.Count - 1 ? Trail(comments[(i, true)]) : "");
        }

        return Finish(code.ToString(), [.. comments[(steps.Count - 1, true)]]);
    }

    // A comment after code on its line follows the step before it. Any other leads the next step.
    private static (int Step, bool Follows) PlaceOf(SyntaxTrivia comment, IReadOnlyList<Step> steps)
    {
        int begun = steps.Count(step => step.Source.Start <= comment.SpanStart);
        int ended = steps.Count(step => step.Source.End <= comment.SpanStart);
        bool trails = comment.SpanStart >= comment.Token.Span.End;
        return trails && begun > 0 ? (begun - 1, true) : ended < steps.Count ? (ended, false) : (ended - 1, true);
    }

    private string Trail(IEnumerable<SyntaxTrivia> comments)
    {
        var (code, gap) = (new StringBuilder(), " ");
        foreach (var comment in comments)
        {
            code.Append(gap).Append(TextOf(comment));
            gap = EndsLine(comment) ? _newLine : " ";
        }

        return code.ToString();
    }

    // A last // comment goes past the closing punctuation, or else needs a line break so that it swallows no code.
    private IReadOnlyList<TextChange> Finish(string code, List<SyntaxTrivia> comments)
    {
        if (comments.Count == 0 || !EndsLine(comments[comments.Count - 1]))
        {
            return [new TextChange(_span, code + Trail(comments))];
        }

        var end = _last.GetNextToken() is var next && next.IsKind(SyntaxKind.SemicolonToken) && next.SpanStart == _span.End ? next : _last;
        string rest = _text.ToString(TextSpan.FromBounds(end.Span.End, _text.Lines.GetLineFromPosition(end.Span.End).End)).Trim();
        return rest.Length == 0 || rest.StartsWith("//", StringComparison.Ordinal)
            ? [new TextChange(TextSpan.FromBounds(_span.Start, end.Span.End), code + (end == _last ? "" : ";") + Trail(comments))]
            : [new TextChange(_span, code + Trail(comments) + _newLine)];
    }
}
