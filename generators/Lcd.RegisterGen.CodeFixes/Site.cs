using Lcd.RegisterGen.Generator.Analyzers.Usage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Lcd.RegisterGen.CodeFixes;

/// <summary>A diagnostic and the code around it.</summary>
internal sealed record Site(Diagnostic Diagnostic, SemanticModel Model, SourceText Text, CancellationToken Cancellation)
{
    /// <summary>The call, or the whole of the initializer with its <c>with</c>s, that the diagnostic is about.</summary>
    public IOperation? Operation
    {
        get
        {
            var node = NodeAt(Diagnostic.Location)
                .FirstAncestorOrSelf<SyntaxNode>(n =>
                    n is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or WithExpressionSyntax);
            var operation = node is null ? null : Model.GetOperation(node, Cancellation);
            while (operation is not IInvocationOperation && operation?.Parent is IWithOperation with)
            {
                operation = with;
            }

            return operation;
        }
    }

    public ChipCall? Call => Operation is IInvocationOperation call ? ChipCall.Of(call) : null;

    public SyntaxNode NodeAt(Location location) =>
        Model.SyntaxTree.GetRoot(Cancellation).FindNode(location.SourceSpan, getInnermostNodeForTie: true);

    /// <summary>The shortest name that means, at this site, a type from the same map as <paramref name="sibling"/>.</summary>
    public string Qualify(ITypeSymbol sibling, string name)
    {
        int position = Diagnostic.Location.SourceSpan.Start;
        var type = sibling.ContainingNamespace.GetTypeMembers(name, arity: 0)[0];
        string full = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        return new[] { name, type.ToMinimalDisplayString(Model, position), type.ToDisplayString() }.FirstOrDefault(Binds) ?? full;

        // As a type the name must not be ambiguous, and before a dot no local or property may hide it.
        bool Binds(string candidate) =>
            SymbolEqualityComparer.Default.Equals(type, Bind(candidate, SpeculativeBindingOption.BindAsTypeOrNamespace))
            && SymbolEqualityComparer.Default.Equals(type, Bind(candidate, SpeculativeBindingOption.BindAsExpression) switch
            {
                IPropertySymbol property => property.Type,
                IFieldSymbol field => field.Type,
                var other => other,
            });

        ISymbol? Bind(string candidate, SpeculativeBindingOption option) =>
            Model.GetSpeculativeSymbolInfo(position, SyntaxFactory.ParseName(candidate), option).Symbol;
    }
}
