using CanSpecGen.Spec.Diagnostics;

namespace CanSpecGen.Tests.Language;

public class RobustnessTests
{
    [Fact]
    public void Deep_nesting_is_refused() => AssertLimit("a: " + new string('[', 100_000));

    [Fact]
    public void Aliases_that_expand_without_bound_are_refused() =>
        AssertLimit(
            "a0: &a0 [x, x]\n"
                + string.Concat(Enumerable.Range(1, 28).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}]\n"))
        );

    [Fact]
    public void Groups_that_expand_without_bound_are_refused() =>
        AssertLimit(
            "messages: { M: { id: 1, length: 0, fields: [{ use: G30 }] } }\ngroups:\n  G0: [{ reserved: 1 }]\n"
                + string.Concat(
                    Enumerable.Range(1, 30).Select(level => $"  G{level}: [{{ use: G{level - 1} }}, {{ use: G{level - 1} }}]\n")
                )
        );

    [Fact]
    public void A_chain_of_imports_without_end_is_refused()
    {
        var chain = Enumerable.Range(0, 100).Select(link => ($"f{link}.yaml", $"canspec: 1\nnamespace: F{link}\nimport: f{link + 1}"));

        Assert.Contains(Compiler.Compile(Compiler.Header + "import: f0", [.. chain]).ImportedDiagnostics, fault =>
            fault.Kind == DiagnosticKind.LimitExceeded
        );
    }

    private static void AssertLimit(string body) =>
        Assert.Equal(DiagnosticKind.LimitExceeded, Assert.Single(Compiler.Compile(Compiler.Header + body).Diagnostics).Kind);
}
