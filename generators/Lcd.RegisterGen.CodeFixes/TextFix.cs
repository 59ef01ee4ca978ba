using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>
/// A fix that edits text. The calls of a chain are nested in the syntax tree but side by side in the text, so fix-all can
/// mend them all in one pass, and the formatter leaves the user's layout alone.
/// </summary>
public abstract class TextFix : CodeFixProvider
{
    private protected abstract string Title { get; }

    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(
        async (context, document, diagnostics) => await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await FixAsync(context.Document, context.Diagnostics, context.CancellationToken).ConfigureAwait(false) is { } mended)
        {
            context.RegisterCodeFix(CodeAction.Create(Title, _ => Task.FromResult(mended), GetType().Name), context.Diagnostics);
        }
    }

    /// <summary>The edits for one diagnostic, or none if this fix does not apply to it.</summary>
    private protected abstract IReadOnlyList<TextChange> Mend(Site site);

    private async Task<Document?> FixAsync(Document document, ImmutableArray<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var changes = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(d => d.Location.SourceSpan.Start))
        {
            // One call can have several diagnostics, which all lead to the same edits.
            var edits = Mend(new Site(diagnostic, model, text, cancellation));
            if (!edits.Any(edit => changes.Exists(made => made.Span.OverlapsWith(edit.Span))))
            {
                changes.AddRange(edits);
            }
        }

        return changes.Count == 0 ? null : document.WithText(text.WithChanges(changes.OrderBy(change => change.Span)));
    }
}
