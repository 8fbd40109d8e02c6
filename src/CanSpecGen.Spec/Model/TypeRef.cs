namespace CanSpecGen.Spec.Model;

public enum TypeKind
{
    Message,
    Block,
    Record,
    Enum,
    Flags,
    Union,
    NamedType,
    Identifier,
    Machine,
}

/// <summary>Names a definition across specs. <paramref name="Spec"/> is the owner's <see cref="SpecModel.Key"/>.</summary>
public sealed record TypeRef(string Spec, TypeKind Kind, string Name);
