using System.Globalization;
using System.Text.Json;

namespace Lcd.RegisterGen.Emulation;

/// <summary>Something that an emulator saw go wrong.</summary>
/// <param name="Kind">What sort of thing it is.</param>
/// <param name="Message">What happened, where the datasheet says so, and what to do about it.</param>
public sealed record Finding(FindingKind Kind, string Message)
{
    /// <summary>The trace line of the word that completed the fault, if a trace was being played.</summary>
    public long? Line { get; init; }

    /// <summary>The virtual time at which it first happened.</summary>
    public TimeSpan Time { get; init; }

    /// <summary>How many times it happened.</summary>
    public long Count { get; init; } = 1;

    /// <summary>How bad it is, which follows from <see cref="Kind"/>.</summary>
    public Severity Severity =>
        Kind is FindingKind.Ignored or FindingKind.BadSequence or FindingKind.NoReset or FindingKind.Voltage or FindingKind.BlankDisplay
            ? Severity.Warning
            : Severity.Error;

    /// <summary>The kind as <c>lcdreg</c> spells it, such as <c>reserved-bits</c>.</summary>
    public string KindName => JsonNamingPolicy.KebabCaseLower.ConvertName(Kind.ToString());

    /// <summary>The finding for a fault that a decoder or a generated value reported.</summary>
    public static Finding From(Fault fault) => new(
        fault.Kind switch
        {
            FaultKind.UnknownRegister => FindingKind.UnknownRegister,
            FaultKind.UnknownCommand => FindingKind.UnknownCommand,
            FaultKind.ReservedBits => FindingKind.ReservedBits,
            FaultKind.ForbiddenValue => FindingKind.ForbiddenValue,
            FaultKind.ForbiddenCommand => FindingKind.ForbiddenCommand,
            FaultKind.Rule => FindingKind.Rule,
            _ => FindingKind.Truncated,
        },
        fault.Message);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{(Severity == Severity.Error ? "error" : "warning")} {KindName}: {Message}"
        + (Count > 1 ? string.Create(CultureInfo.InvariantCulture, $" ({Count:N0} times)") : "");
}
