using Lcd.RegisterGen.Maps.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>The fields that an initializer, a chain of <c>with</c>s or a command's call sets, in order.</summary>
internal sealed class Settings
{
    // A null field stands for the whole word.
    private readonly List<Field?> _fields = [];
    private readonly List<Operand> _operands = [];

    private Settings(EntryChecks checks) => Checks = checks;

    public EntryChecks Checks { get; }

    /// <summary>The word that they make, legal or not, if all of it is constant.</summary>
    public BigInteger? Word =>
        _operands.TrueForAll(o => o.Constant is not null) ? Checks.WordOf(_fields, _operands.ConvertAll(o => o.Constant)) : null;

    /// <summary>Null for a foreign type, and for a link in a chain: the last <c>with</c> speaks for all.</summary>
    public static Settings? Of(IOperation value)
    {
        if (MappedTypes.EntryOf(value.Type) is not { } checks || (value.Parent is IWithOperation with && with.Operand == value))
        {
            return null;
        }

        // Where a map states no reset, new() may break a rule. That is no fault in a placeholder, only in a value that is sent.
        if (value is IObjectCreationOperation { Initializer: null }
            && value.Parent is not IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Write" } })
        {
            return null;
        }

        var settings = new Settings(checks);
        settings.AddValue(value);
        return settings;
    }

    public static Settings Of(ChipCall command)
    {
        var settings = new Settings(command.Checks!);
        foreach (var field in command.Checks!.Entry.Fields)
        {
            settings.Add(field, command[settings._fields.Count]);
        }

        return settings;
    }

    public IEnumerable<Verdict> Judge() => Verdict.Of(_operands, values => Checks.InSettings(_fields, values));

    private void AddValue(IOperation value)
    {
        switch (value)
        {
            case IWithOperation with:
                AddValue(with.Operand);
                AddInitializer(with.Initializer);
                break;
            case IObjectCreationOperation { Constructor: null or { Parameters.IsEmpty: true } } creation:
                AddInitializer(creation.Initializer);
                break;
            case IObjectCreationOperation creation:
                AddUnknown(creation);
                AddInitializer(creation.Initializer);
                break;
            case IDefaultValueOperation:
                break;
            case IInvocationOperation call when ChipCall.Of(call) is { Kind: CallKind.FromRaw or CallKind.Decode } raw:
                Add(null, raw[0]);
                break;
            default:
                AddUnknown(value);
                break;
        }
    }

    private void AddInitializer(IObjectOrCollectionInitializerOperation? initializer)
    {
        foreach (var setting in initializer?.Initializers ?? Enumerable.Empty<IOperation>())
        {
            if (setting is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.Name: var name } } assignment
                && Checks.Entry.Fields.FirstOrDefault(f => f.Name == name) is { } field)
            {
                Add(field, Operand.Of(assignment.Value));
            }
            else
            {
                // A property of the user's own may set any field.
                AddUnknown(setting);
            }
        }
    }

    private void AddUnknown(IOperation word) => Add(null, Operand.Of(null, word.Syntax));

    private void Add(Field? field, Operand operand)
    {
        _fields.Add(field);
        _operands.Add(operand);
    }
}
