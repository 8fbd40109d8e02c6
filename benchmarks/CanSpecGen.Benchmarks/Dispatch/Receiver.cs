using System.Runtime.Loader;
using CanSpecGen.Benchmarks.Compiling;
using CanSpecGen.Runtime;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CanSpecGen.Benchmarks.Dispatch;

/// <summary>Builds a spec's dispatcher with a handler that has a method for every message.</summary>
internal static class Receiver
{
    /// <summary>A function that dispatches frames, and sums the counter and the number of each message that the handler got.</summary>
    public static Func<CanFrame[], long> For(CanId[] identifiers)
    {
        string source = $$"""
            using CanSpecGen.Runtime;
            using Synthetic;

            public sealed class Handler : IBusHandler
            {
                private long _total;

                public static long Receive(CanFrame[] frames)
                {
                    var handler = new Handler();
                    for (int index = 0; index < frames.Length; index++)
                    {
                        BusDispatcher.Dispatch(in frames[index], handler);
                    }

                    return handler._total;
                }

                {{string.Concat(
                identifiers.Select((_, index) => $"public void OnM{index}(M{index} message) => _total += message.Counter + {index};")
            )}}
            }
            """;
        Compilation compilation = InProcessCompiler
            .Generate(SyntheticSpec.Of(identifiers))
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source));
        using MemoryStream image = InProcessCompiler.Compile(compilation);
        return new AssemblyLoadContext(null)
            .LoadFromStream(image)
            .GetType("Handler")!
            .GetMethod("Receive")!
            .CreateDelegate<Func<CanFrame[], long>>();
    }
}
