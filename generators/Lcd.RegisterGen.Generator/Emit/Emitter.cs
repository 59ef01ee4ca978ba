using System.Collections.Concurrent;
using Scriban;
using Scriban.Runtime;

namespace Lcd.RegisterGen.Generator.Emit;

/// <summary>Pairs each view with its template. The views decide what the code is, and the templates lay it out.</summary>
internal static class Emitter
{
    private static readonly ConcurrentDictionary<string, Template> Templates = new();

    public static IEnumerable<(string Name, string Source)> Emit(EmitInput input, CancellationToken cancellation)
    {
        var map = input.Map;
        var entries = map.Entries.Select((entry, position) => (entry.Kind, View: ViewOf(input, entry, position))).ToList();
        (string Part, IEnumerable<(string Template, object View)> Views)[] files =
        [
            ("Chip", [("Chip", new ChipView(input))]),
            ("Enums", map.Enums.Select(table => ("Enum", (object)new EnumView(input, table)))),
            ("Registers", entries.Where(e => e.Kind != EntryKind.Command).Select(e => e.View)),
            ("Commands", entries.Where(e => e.Kind == EntryKind.Command).Select(e => e.View)),
            ("Builders", map.HasBus ? [("Builders", new BuildersView(input))] : []),
            ("Decoder", map.HasBus ? [("Decoder", new DecoderView(input))] : []),
        ];

        // One context serves a whole map, because it caches how to read each kind of view.
        var globals = new ScriptObject
        {
            ["runtime"] = Code.Runtime,
            ["support"] = Code.Support,
            ["chip"] = input.Chip,
            ["device"] = map.Device,
        };
        var context = new TemplateContext
        {
            // Left to its defaults, Scriban cuts output at 1 MiB, refuses long loops and renders a mistyped name as nothing.
            LimitToString = 0,
            LoopLimit = 0,
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            MemberRenamer = member => member.Name,
            NewLine = "\n",
            CancellationToken = cancellation,
        };
        context.PushGlobal(globals);

        foreach (var (part, views) in files)
        {
            string body = string.Concat(views.Select(view => "\n" + Render(view.Template, view.View)));
            if (body.Length > 0)
            {
                yield return ($"{input.Namespace.Replace("@", "")}.{map.Device}{part}.g.cs", Render("Header", input) + body);
            }
        }

        string Render(string template, object view)
        {
            globals["it"] = view;
            return Templates.GetOrAdd(template, Load).Render(context);
        }
    }

    private static (string Template, object View) ViewOf(EmitInput input, Entry entry, int position) =>
        entry.IsPort ? ("Port", new PortView(input, entry)) : ("Value", new ValueView(input, entry, position));

    private static Template Load(string name)
    {
        using var reader = new StreamReader(typeof(Emitter).Assembly.GetManifestResourceStream(name));
        return Template.Parse(reader.ReadToEnd().Replace("\r\n", "\n"), name);
    }
}
