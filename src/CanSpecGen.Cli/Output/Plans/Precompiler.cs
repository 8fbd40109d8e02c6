using System.Reflection;
using System.Runtime.CompilerServices;

namespace CanSpecGen.Cli.Output.Plans;

/// <summary>Has the code that runs for every frame compiled on a spare core, while the spec is still being read.</summary>
internal static class Precompiler
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Compile) { IsBackground = true }.Start();
        }
    }

    private static void Compile()
    {
        IEnumerable<MethodInfo> methods = typeof(Precompiler)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods(Declared))
            .Where(method => method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization))
            .Where(method => !method.ContainsGenericParameters);
        foreach (MethodInfo method in methods)
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }
}
