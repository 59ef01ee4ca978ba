using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lcd.RegisterGen.Generator.Analyzers.Usage;

/// <summary>
/// A rule is checked when a value is sent, so a value that breaks one is legal if a <c>with</c> then mends it, if it goes out
/// unchecked, or if it is only asked for its faults. Variables are followed by name, within their member or type. That can
/// excuse too much, which the run-time check then catches, but not too little.
/// </summary>
internal sealed class LaterUse
{
    private readonly HashSet<string> _fields;
    private readonly HashSet<string> _followed = [];

    private LaterUse(Rule rule) => _fields = [.. rule.Fields.Select(value => value.Field.Name)];

    public static bool Excuses(SyntaxNode value, Rule rule) => new LaterUse(rule).Excuses(value);

    private static string? NameOf(SyntaxNode? expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax member => NameOf(member.Name),
        MemberBindingExpressionSyntax member => NameOf(member.Name),
        _ => null,
    };

    private bool Excuses(SyntaxNode value) => value.Parent switch
    {
        WithExpressionSyntax with =>
            with.Initializer.Expressions.OfType<AssignmentExpressionSyntax>().Any(setting => _fields.Contains(NameOf(setting.Left) ?? ""))
            || Excuses(with),
        MemberAccessExpressionSyntax member =>
            member.Name == value || NameOf(member) == "Raw" ? Excuses(member) : NameOf(member) is "IsValid" or "GetFaults",
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } =>
            NameOf(call.Expression) is "Unchecked" or "WriteUnchecked" or "CommandUnchecked" or "Decode",
        AssignmentExpressionSyntax assignment => assignment.Right == value && Follow(NameOf(assignment.Left), assignment),
        EqualsValueClauseSyntax or ArrowExpressionClauseSyntax => value.Parent.Parent switch
        {
            VariableDeclaratorSyntax variable => Follow(variable.Identifier.ValueText, variable),
            PropertyDeclarationSyntax property => Follow(property.Identifier.ValueText, property),
            _ => false,
        },
        ParenthesizedExpressionSyntax or CastExpressionSyntax or ConditionalExpressionSyntax or BinaryExpressionSyntax
            or SwitchExpressionArmSyntax or SwitchExpressionSyntax => Excuses(value.Parent),
        _ => false,
    };

    private bool Follow(string? name, SyntaxNode store)
    {
        if (name is null or "_" || !_followed.Add(name))
        {
            return false;
        }

        // The innermost block that declares the name, or else the type.
        var scope = store.Ancestors().First(node => node is TypeDeclarationSyntax or CompilationUnitSyntax
            || (node is BlockSyntax block && block.Statements.OfType<LocalDeclarationStatementSyntax>()
                .Any(local => local.Declaration.Variables.Any(variable => variable.Identifier.ValueText == name)))
            || (node is BaseMethodDeclarationSyntax method && method.ParameterList.Parameters.Any(p => p.Identifier.ValueText == name)));
        return scope.DescendantNodes().OfType<IdentifierNameSyntax>().Any(use => use.Identifier.ValueText == name && Excuses(use));
    }
}
