using System.Numerics;
using Lcd.RegisterGen.Chips.S6D0144;
using Lcd.RegisterGen.Cli.Docs.Views;
using Lcd.RegisterGen.Maps;

namespace Lcd.RegisterGen.Cli.Tests.Docs;

[Collection(nameof(Chromium))]
public sealed class CalculatorTests(Chromium chromium)
{
    // Types each word, reads the card, then starts again from Reset and sets the fields to what they showed.
    private const string TypeEachWord = """
        cases => cases.map(([name, hex]) => {
          const card = [...document.querySelectorAll('article')].find(card => card.id === name);
          const all = selector => [...card.querySelectorAll(selector)];
          const enter = (control, value) => {
            control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
            control.dispatchEvent(new Event('input'));
          };
          const [box, controls] = [card.querySelector('.hex'), all('.value > :is(input, select)')];
          enter(box, hex);
          const values = controls.map(control => control.type === 'checkbox' ? control.checked : control.value);
          const answer = {
            fields: controls.map((control, n) =>
              control.selectedOptions?.[0].text.replace(/^code /, '').split(' ')[0] ?? String(values[n])),
            faults: all('.faults li').map(item => item.textContent),
            statement: card.querySelector('.writing code').textContent,
          };
          card.querySelector('.reset').click();
          const isOffered = (control, n) => !control.options || [...control.options].some(option => option.value === values[n]);
          if (controls.every(isOffered)) {
            controls.forEach((control, n) => enter(control, values[n]));
            answer.hexOfFields = box.value;
          }
          return answer;
        })
        """;

    [BrowserTheory]
    [ClassData(typeof(EveryMap))]
    public async Task The_calculator_agrees_with_the_generated_code(string device)
    {
        var map = TestMaps.Load(device);
        var generated = new GeneratedChip(map);
        var random = new Random(7);
        var cases = map.Entries.Where(e => !e.IsPort)
            .SelectMany(e => Words(e, random).Distinct().Select(word => (Entry: e, Word: word))).ToList();
        await using var tab = await chromium.Open(map);

        var answers = await tab.Page.EvaluateFunctionAsync<Answer[]>(
            TypeEachWord, [cases.Select(c => new[] { c.Entry.Name, Wording.Hex(map, c.Entry, c.Word) }).ToArray()]);

        Assert.Equal(cases.Count, answers.Length);
        Assert.Contains(answers, answer => answer.Faults.Length > 0);
        Assert.Contains(answers, answer => answer.HexOfFields is not null);
        foreach (var ((entry, word), answer) in cases.Zip(answers))
        {
            var (fields, faults) = generated.Decode(entry, word);
            string fieldsAlone = Wording.Hex(map, entry, (word & entry.FieldMask) | (entry.Default & ~entry.FieldMask));
            Assert.Equal(fields, answer.Fields);
            Assert.Equal(faults, answer.Faults);
            Assert.Equal(Statements.Writing(map, entry, word), answer.Statement);
            Assert.Equal(fieldsAlone, answer.HexOfFields ?? fieldsAlone);
        }

        var results = generated.Run([.. cases.Zip(answers, (c, answer) => Comparison(map, generated, c.Entry, c.Word, answer.Statement))]);
        Assert.Empty(answers.Where((_, n) => results[n] is not true).Select(answer => answer.Statement));
    }

    [Theory]
    [ClassData(typeof(EveryMap))]
    public void The_statements_that_read_or_call_a_macro_or_use_a_port_compile(string device)
    {
        var map = TestMaps.Load(device);
        var statements = map.Entries.SelectMany(entry => new[] { Statements.Reading(entry), Statements.Writing(map, entry, entry.Default) })
            .Concat(map.Macros.Select(Statements.Calling));
        string parameters = (map.HasBus ? $"{device}Device device, " : "") + "byte[] payload, byte[] buffer";
        string blocks = string.Concat(statements.Select(statement => $"{{ {statement} }}"));

        // Run fails the test on any compile error.
        Assert.Single(new GeneratedChip(map).Run([$"void Use({parameters}) {{ {blocks} }} return 0;"]));
    }

    [BrowserFact]
    public async Task A_rule_across_registers_is_marked_when_the_generated_state_reports_it()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S6D0144"));
        Assert.Empty(await tab.Texts(".verdict"));

        await tab.Type("#GateScan [data-field=Offset] input", "16");
        Assert.Empty(await tab.Texts(".verdict"));

        await tab.Type("#DriverOutput [data-field=Lines] input", "152");
        var state = new S6D0144State { GateScan = new() { Offset = 16 }, DriverOutput = new() { Lines = 152 } };
        Assert.Equal(Assert.Single(state.CheckRules()).Message, await tab.Text("#GateScan .verdict"));
    }

    [BrowserFact]
    public async Task Setting_fields_gives_the_hex_and_the_CSharp()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S6D0144"));

        await tab.Type("#BlankPeriod [data-field=FrontPorch] input", "3");
        await tab.Type("#BlankPeriod [data-field=BackPorch] input", "5");

        Assert.Equal("0x0305", await tab.Text("#BlankPeriod .hex"));
        Assert.Equal("device.Write(new BlankPeriod { FrontPorch = 3, BackPorch = 5 });", await tab.Text("#BlankPeriod .writing code"));
    }

    [BrowserFact]
    public async Task A_value_between_the_steps_is_refused_as_the_setter_refuses_it_and_leaves_nothing_to_copy()
    {
        int lines = 100;
        await using var tab = await chromium.Open(TestMaps.Load("S6D0144"));

        await tab.Type("#DriverOutput [data-field=Lines] input", $"{lines}");

        var refusal = Assert.Throws<DatasheetException>(() => new DriverOutput { Lines = lines });
        Assert.Equal(refusal.Message, await tab.Text("#DriverOutput .faults span"));
        Assert.Equal("", await tab.Evaluate<string>("document.querySelector('#DriverOutput .writing code').textContent"));
    }

    [BrowserFact]
    public async Task Hex_is_read_as_people_paste_it_and_never_cut_to_fit()
    {
        await using var tab = await chromium.Open(TestMaps.Load("S1D15605"));
        foreach (string text in new[] { "0x81, 0x2A", "812a", "81h 2Ah;", " 0X81_2A " })
        {
            await tab.Type("#SetContrast .hex", text);
            Assert.Equal("device.SetContrast(level: 42);", await tab.Text("#SetContrast .writing code"));
        }

        foreach (var (card, text, message) in new[]
        {
            ("SetContrast", "0x81", "SetContrast takes 2 bytes and was cut short after 1."),
            ("SetContrast", "81 20 00", "SetContrast takes 2 bytes, not 3."),
            ("SetContrast", "AF", "0xAF is SetDisplay, not SetContrast."),
            ("SetContrast", "90", "The S1D15605 has no command 0x90."),
            ("SetContrast", "loud", "Type a value in hex, such as 0x81 0x20."),
            ("Status", "0x160", "Status is 8 bits wide, and 0x160 does not fit."),
        })
        {
            await tab.Type($"#{card} .hex", text);
            Assert.Equal(message, await tab.Text($"#{card} .faults span"));
        }
    }

    [BrowserFact]
    public async Task A_repeat_shows_its_address_and_a_signed_code_its_quantity()
    {
        await using var tab = await chromium.Open(TestMaps.Load(TestMaps.Everything));

        await tab.Type("#Channel .index", "3");
        Assert.Equal("R26h", await tab.Text("#Channel .address"));
        Assert.StartsWith("device.Write(3, new Channel", await tab.Text("#Channel .writing code"));

        await tab.Type("#Channel .index", "4");
        Assert.Equal("Channel takes an index from 0 to 3.", await tab.Text("#Channel .faults span"));

        await tab.Type("#Temperature .hex", "E700");
        Assert.Equal("code 3696, -25 °C", await tab.Text("#Temperature .value .note"));
    }

    /// <summary>The default word, each of its bits flipped, and random words with and without the bits between the fields.</summary>
    private static IEnumerable<BigInteger> Words(Entry entry, Random random)
    {
        var free = Bits.Ones(entry.Width) & ~entry.OpcodeMask;
        BigInteger Noise() => Bits.FromBytes(Enumerable.Range(0, (entry.Width + 7) / 8).Select(_ => (byte)random.Next(256)));
        return Enumerable.Range(0, entry.Width).Select(place => BigInteger.One << place)
            .Concat([0, free, entry.FieldMask])
            .Concat(Enumerable.Range(0, 16).Select(n => Noise() & (n < 4 ? free : entry.FieldMask)))
            .Select(flips => entry.Default ^ (flips & free));
    }

    /// <summary>C# that runs a statement and returns whether it sent, or made, the word.</summary>
    private static string Comparison(ChipMap map, GeneratedChip generated, Entry entry, BigInteger word, string statement)
    {
        if (entry.Kind == EntryKind.Word || !entry.CanWrite)
        {
            return $"{statement} return value.Raw == {word};";
        }

        var (low, high) = generated.Traffic(entry, word);
        string expected = $"new {map.Device}Sequence().CommandUnchecked({string.Join(", ", low)})"
            + (high.Length == 0 ? "" : $".WriteData({string.Join(", ", high)})")
            + (entry.HasPayload ? ".WriteData(payload)" : "")
            + (entry.Wait is { } wait ? $".Wait(new System.TimeSpan({wait.Ticks}))" : "");
        return $"var device = new {map.Device}Sequence(); {(entry.HasPayload ? "byte[] payload = { 1, 2 };" : "")} {statement} "
            + $"return device.ToTrace() == {expected}.ToTrace();";
    }

    private sealed record Answer(string[] Fields, string[] Faults, string Statement, string HexOfFields);
}
