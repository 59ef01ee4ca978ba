using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

internal enum CallKind
{
    FromRaw,
    Decode,
    Unchecked,
    WriteRaw,
    WriteUnchecked,
    CommandRaw,

    /// <summary>A command's own method, with an argument for each field.</summary>
    Command,

    /// <summary>Any method whose first argument picks one repeat of a register.</summary>
    Indexed,
}

/// <summary>A call of a generated method. <paramref name="Checks"/> are those of its register or command, if it names one.</summary>
internal sealed record ChipCall(CallKind Kind, IInvocationOperation Operation, ChipChecks Chip, EntryChecks? Checks = null)
{
    public bool IsRaw => Kind is CallKind.FromRaw or CallKind.WriteRaw or CallKind.CommandRaw;

    public InvocationExpressionSyntax Syntax => (InvocationExpressionSyntax)Operation.Syntax;

    public SyntaxNode Name => Syntax.Expression switch
    {
        MemberAccessExpressionSyntax member => member.Name,
        MemberBindingExpressionSyntax member => member.Name,
        var name => name,
    };

    /// <summary>The name and arguments, without the chain of steps before them.</summary>
    public Location Location => Location.Create(Syntax.SyntaxTree, TextSpan.FromBounds(Name.SpanStart, Syntax.Span.End));

    public Operand this[int parameter] => Operand.Of(Argument(parameter));

    /// <summary>Null for any other call. This runs on every call in a project, so the cheapest tests come first.</summary>
    public static ChipCall? Of(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var found = method.ContainingType switch
        {
            { TypeKind: TypeKind.Struct } type => method.IsStatic ? OnValue(call, type) : null,
            { TypeKind: TypeKind.Class } type when method is { IsStatic: false, Arity: > 0 } => WithIndex(call, type),
            { TypeKind: TypeKind.Class, Arity: 1, IsAbstract: true } type => OnBuilder(call, type),
            _ => null,
        };
        return found is not null && call.Syntax is InvocationExpressionSyntax && call.Arguments.Length == method.Parameters.Length
            ? found
            : null;
    }

    public IOperation Argument(int parameter) => Operation.Arguments.First(argument => argument.Parameter?.Ordinal == parameter).Value;

    public IEnumerable<Verdict> Judge() => Kind switch
    {
        CallKind.FromRaw => Verdict.Of([this[0]], values => Checks!.InRawWord(0, values[0])),
        CallKind.Unchecked =>
            Verdict.Of([this[0]], values => EntryChecks.InWidth(Checks!.Entry.Name, Checks.Entry.Width, values[0])?.At(0)),
        CallKind.WriteRaw => Verdict.Of([this[0], this[1]], values => Chip.InRawWrite(values[0], values[1])),
        CallKind.WriteUnchecked => Verdict.Of([this[0], this[1]], values => Chip.InUncheckedWrite(values[0], values[1])),
        CallKind.CommandRaw => ByteList.AllOf(Argument(0)).SelectMany(list =>
            Verdict.Of(list.Bytes, values => CommandSplitter.Split(Chip, values, list.IsOpen).SelectMany(part => part.Misuses))),
        CallKind.Command => Settings.Of(this).Judge(),
        CallKind.Indexed => Verdict.Of([this[0]], values => Checks!.InIndex(values[0])?.At(0)),
        _ => [],
    };

    // Generated types are partial, so the parameters are looked at too: an overload of the user's own means something else.
    private static ChipCall? OnValue(IInvocationOperation call, INamedTypeSymbol type)
    {
        CallKind? kind = call.TargetMethod switch
        {
            { Name: "FromRaw", Parameters: [{ Name: "raw" } raw] } when IsWhole(raw) => CallKind.FromRaw,
            { Name: "Decode", Parameters: [{ Name: "raw" } raw] } when IsWhole(raw) => CallKind.Decode,
            { Name: "Unchecked", Parameters: [{ Name: "raw" } raw] } when IsWhole(raw) => CallKind.Unchecked,
            { Name: "AddressOf", Parameters: [var index] } when IsIndex(index) => CallKind.Indexed,
            _ => null,
        };
        return kind is not null && MappedTypes.EntryOf(type) is { } checks
            ? new(kind.Value, call, MappedTypes.ChipOf(type)!, checks)
            : null;
    }

    private static ChipCall? WithIndex(IInvocationOperation call, INamedTypeSymbol type) =>
        call.TargetMethod is { Name: "Write" or "Read" or "Modify", Parameters: [var index, ..], TypeArguments: [var register, ..] }
        && IsIndex(index)
        && (MappedTypes.ChipOf(type) ?? MappedTypes.ChipOf(type.BaseType ?? type)) is { } chip
        && MappedTypes.EntryOf(register) is { } checks
            ? new(CallKind.Indexed, call, chip, checks)
            : null;

    private static ChipCall? OnBuilder(IInvocationOperation call, INamedTypeSymbol type) =>
        MappedTypes.ChipOf(type) is not { } chip ? null : call.TargetMethod switch
        {
            { Name: "WriteRaw" or "WriteUnchecked", Parameters: [{ Name: "address" } address, { Name: "word" } word] } method
                when IsWhole(address) && address.Type.SpecialType != SpecialType.System_UInt64 && IsWhole(word) =>
                new(method.Name == "WriteRaw" ? CallKind.WriteRaw : CallKind.WriteUnchecked, call, chip),
            { Name: "CommandRaw", Parameters: [{ Name: "bytes" } bytes] } when IsBytes(bytes) => new(CallKind.CommandRaw, call, chip),
            var method when chip.Find(method.Name + "Command") is { Entry.Kind: EntryKind.Command } command
                && Takes(method, command.Entry) =>
                new(CallKind.Command, call, chip, command),
            _ => null,
        };

    private static bool Takes(IMethodSymbol method, Entry command) =>
        method.Parameters.Length == command.Fields.Count + (command.HasPayload ? 1 : 0)
        && command.Fields.Zip(method.Parameters, (field, parameter) =>
            parameter.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase) && field.Kind switch
            {
                FieldKind.Flag => parameter.Type.SpecialType == SpecialType.System_Boolean,
                FieldKind.Enum => parameter.Type.Name == field.Enum!.Name,
                _ => IsWhole(parameter),
            }).All(matches => matches);

    private static bool IsIndex(IParameterSymbol parameter) => parameter is { Name: "index", Type.SpecialType: SpecialType.System_Int32 };

    private static bool IsWhole(IParameterSymbol parameter) =>
        parameter.Type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static bool IsBytes(IParameterSymbol parameter) => parameter.Type
        is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte }
        or INamedTypeSymbol { Name: "ReadOnlySpan", TypeArguments: [{ SpecialType: SpecialType.System_Byte }] };
}
