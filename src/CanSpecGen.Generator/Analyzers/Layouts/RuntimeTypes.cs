using Microsoft.CodeAnalysis;

namespace CanSpecGen.Generator.Analyzers.Layouts;

/// <summary>Recognises the types of the runtime, and those that hold bytes.</summary>
internal static class RuntimeTypes
{
    public const string AssemblyName = "CanSpecGen.Runtime";

    public static bool IsRuntime(this ITypeSymbol? type, string name) =>
        type?.Name == name && type.ContainingAssembly?.Name == AssemblyName;

    public static bool IsFrame(this ITypeSymbol? type) => type.IsRuntime("CanFrame");

    public static bool IsId(this ITypeSymbol? type) => type.IsRuntime("CanId");

    public static bool IsSystem(this ITypeSymbol? type, string name) => type?.Name == name && IsInSystem(type.ContainingNamespace);

    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    public static bool IsBuffer(this ITypeSymbol? type) =>
        type.IsWritableBuffer() || IsOfBytes(type, "ReadOnlySpan") || IsOfBytes(type, "ReadOnlyMemory");

    public static bool IsWritableBuffer(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte }
        || IsOfBytes(type, "Span")
        || IsOfBytes(type, "Memory");

    public static bool UsesRuntime(this IAssemblySymbol assembly) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == AssemblyName));

    private static bool IsOfBytes(ITypeSymbol? type, string name) =>
        type.IsSystem(name) && type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Byte }] };

    private static bool IsInSystem(INamespaceSymbol? space) =>
        space is { ContainingNamespace: { } outer } && (outer.IsGlobalNamespace ? space.Name == "System" : IsInSystem(outer));
}
