using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Lcd.RegisterGen.Cli.Docs.Views;
using Lcd.RegisterGen.Maps;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace Lcd.RegisterGen.Cli.Docs;

/// <summary>Renders a map's reference. The views decide what it says, and the templates lay it out.</summary>
internal static class Reference
{
    private static readonly string[] Scripts = ["model.js", "csharp.js", "calculator.js", "search.js", "page.js"];

    public static string Markdown(ChipMap chip) => Render("Markdown.scriban", MarkdownText.Escape, new() { ["chip"] = new ChipView(chip) });

    public static string Html(ChipMap chip)
    {
        var page = new ChipView(chip);
        string script = "\n'use strict';\n" + string.Join("\n", Scripts.Select(Resource));
        return Render("Html.scriban", EscapeHtml, new()
        {
            ["chip"] = page,
            ["style"] = Resource("page.css"),
            ["data"] = CalculatorData.Json(chip, page),
            ["script"] = script,
            ["scriptHash"] = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
        });
    }

    private static string EscapeHtml(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    private static string Render(string template, Func<string, string> escape, ScriptObject globals)
    {
        var context = new EscapingContext(escape)
        {
            // Left to its defaults, Scriban cuts output at 1 MiB, refuses long loops and renders a mistyped name as nothing.
            LimitToString = 0,
            LoopLimit = 0,
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            MemberRenamer = member => member.Name,
            AutoIndent = false,
            NewLine = "\n",
        };
        globals.Import("verbatim", (string text) => new Verbatim(text));
        context.PushGlobal(globals);
        context.PushCulture(CultureInfo.InvariantCulture);
        return Template.Parse(Resource(template), template).Render(context);
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Reference).Assembly.GetManifestResourceStream("Docs/" + name)!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    private sealed record Verbatim(string Text);

    /// <summary>Escapes every value that a template prints, unless it went through <c>verbatim</c>, so none can be forgotten.</summary>
    private sealed class EscapingContext(Func<string, string> escape) : TemplateContext
    {
        public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
            Write(textAsObject is Verbatim verbatim ? verbatim.Text : escape(ObjectToString(textAsObject) ?? ""));
    }
}
