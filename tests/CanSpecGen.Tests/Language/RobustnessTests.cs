using System.Text.RegularExpressions;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Support;
using CanSpecGen.Tests.Agreement;
using CsCheck;

namespace CanSpecGen.Tests.Language;

public partial class RobustnessTests
{
    private static readonly string[] s_awkward =
    [
        "0",
        "1",
        "-1",
        "2",
        "7",
        "8",
        "31",
        "32",
        "33",
        "63",
        "64",
        "65",
        "255",
        "65535",
        "65536",
        "2147483647",
        "18446744073709551615",
        "1e40",
        "0.5",
        "-0.5",
        "1e-40",
        "~",
        "[]",
        "{}",
        "[1, 2]",
        "[0, 0]",
        "\"\"",
        "true",
        "any",
        "timeout",
        "rest",
        "int",
        "float",
        "text",
        "bytes",
        "bool",
        "bcd",
        "bits",
        "little",
        "stream",
        "can_fd",
    ];

    public static TheoryData<string> Seeds => ["demo", "door", "pitfalls", "random", "dense"];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mutated_spec_gives_diagnostics_or_code_that_compiles(string name)
    {
        using var culture = new InvariantCultureScope();
        var original = name == "random" ? new RandomSpec(5).Write() : Repository.TestSpec(name);
        var (sound, broken) = (0, 0);

        Gen.Int.Uniform.Check(
            count: 600,
            shrinkSteps: 0,
            property: seed =>
            {
                var text = Mutate(original, new Random(seed));
                try
                {
                    var compiled = Compiler.Compile(text);
                    Assert.Equal(compiled.Diagnostics.Count == 0, compiled.Model is not null);
                    Assert.All(
                        compiled.Diagnostics,
                        fault => Assert.InRange(fault.Span.Line, 1, text.Count(character => character == '\n') + 2)
                    );
                    broken += compiled.Model is null ? 1 : 0;

                    // Compiling C# is slow, so only some of the sound ones go that far.
                    if (compiled.Model is { } model && sound++ % (name == "random" ? 20 : 4) == 0)
                    {
                        var oracle = new Oracle(model, GeneratorHost.Build(text));
                        model.OwnPayloads.ToList().ForEach(payload => oracle.Check(payload, cases: 10));
                    }
                }
                catch (Exception fault)
                {
                    throw new InvalidOperationException(
                        $"With these lines changed:\n{string.Join("\n", text.Split('\n').Except(original.Split('\n')))}",
                        fault
                    );
                }
            }
        );

        Assert.True(sound > 5 && broken > 100, $"{sound} sound and {broken} broken");
    }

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

        Assert.Contains(
            Compiler.Compile(Compiler.Header + "import: f0", [.. chain]).ImportedDiagnostics,
            fault => fault.Kind == DiagnosticKind.LimitExceeded
        );
    }

    private static void AssertLimit(string body) =>
        Assert.Equal(DiagnosticKind.LimitExceeded, Assert.Single(Compiler.Compile(Compiler.Header + body).Diagnostics).Kind);

    private static string Mutate(string text, Random random)
    {
        for (var edits = random.Next(1, 3); edits > 0; edits--)
        {
            var (values, pairs) = (Values().Matches(text), Pairs().Matches(text));
            var (value, pair, place) = (values[random.Next(values.Count)], pairs[random.Next(pairs.Count)], random.Next(text.Length));
            text = random.Next(8) switch
            {
                0 => text.Remove(place, 1),
                1 => text.Insert(place, "{}[],:#&*\"'\t\n-?!|>%"[random.Next(19)].ToString()),
                2 => text.Remove(pair.Index, pair.Length),
                3 => text.Insert(pair.Index, pairs[random.Next(pairs.Count)].Value),
                4 => text.Remove(value.Index, value.Length).Insert(value.Index, values[random.Next(values.Count)].Value),
                _ => text.Remove(value.Index, value.Length).Insert(value.Index, s_awkward[random.Next(s_awkward.Length)]),
            };
        }

        return text;
    }

    [GeneratedRegex(@"(?<=[ \[])[-\w./^]+(?=[ ,\]\n]|(?<=\d):)")]
    private static partial Regex Values();

    [GeneratedRegex(@", \w+: ([-\w./^]+|\[[^\[\]{}]*\])")]
    private static partial Regex Pairs();
}
