using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Lcd.RegisterGen.Analyzer.Tests.Support;

/// <summary>Puts statements where they have three sequences and some values that are not known until run time.</summary>
internal static partial class UserCode
{
    public static string Around(string statements, string members = "") => $$"""
        using System;
        using Lcd.RegisterGen;
        using Lcd.RegisterGen.Chips.S1D15605;
        using Lcd.RegisterGen.Chips.S6D0144;
        using Maps.Mixed;

        public class User
        {
        static S6D0144Sequence tft = new();
        static S1D15605Sequence stn = new();
        static MixedSequence mixed = new();
        static bool c = true, d = false;
        static int n = 3;
        static byte b = 1;
        static BlankPeriod some = default;
        {{members}}
        public static string Run()
        {
        {{statements}}
        return tft.ToTrace() + stn.ToTrace() + mixed.ToTrace();
        }
        }
        """;

    /// <summary>Asserts that the errors are exactly those that are marked as <c>«1002:code»</c>.</summary>
    public static async Task CheckAsync(string statements, string members = "")
    {
        string marked = Around(statements, members);
        var errors = await Compiler.ErrorsAsync(Mark().Replace(marked, "$2"));
        Assert.Equal(
            Mark().Matches(marked).Select(mark => $"LCD{mark.Groups[1]} {mark.Groups[2]}"),
            errors.OrderBy(error => error.Location.SourceSpan.Start).Select(error => $"{error.Id} {TextOf(error.Location)}"));
    }

    private static string TextOf(Location location) => location.SourceTree.GetText().ToString(location.SourceSpan);

    [GeneratedRegex(@"«(\d+):(.*?)»")]
    private static partial Regex Mark();
}
