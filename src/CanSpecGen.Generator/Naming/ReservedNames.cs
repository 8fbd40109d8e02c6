using CanSpecGen.Spec.Model;

namespace CanSpecGen.Generator.Naming;

/// <summary>The members that generated types have. Neither a name from the spec nor the type's own name may be one of them.</summary>
internal static class ReservedNames
{
    private static readonly string[] s_ofObject =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "MemberwiseClone",
        "ReferenceEquals",
        "Finalize",
    ];

    private static readonly string[] s_ofPayload =
    [
        .. s_ofObject,
        "SpecName",
        "MinLength",
        "MaxLength",
        "Length",
        "Matches",
        "TryDecode",
        "Encode",
        "Validate",
        "ToArray",
        "WireBits",
        .. Enumerable.Range(0, 8).Select(index => $"WireBits{index}"),
        "WireBytes",
        "BlankBytes",
        "ReservedMask",
        "CanSend",
        "ByteBuffer",
    ];

    private static readonly string[] s_ofRecord = [.. s_ofPayload, "Default", "Repair", "WithValidItems"];
    private static readonly string[] s_ofBlock = [.. s_ofRecord, "BlockNumber", "Owners", "Writers"];
    private static readonly string[] s_ofMessage =
    [
        .. s_ofPayload,
        "Id",
        "ToFrame",
        "Period",
        "InhibitTime",
        "IdBits",
        "IdBitsOf",
        "IdWithShift",
        "RedundancyRule",
    ];
    private static readonly string[] s_ofIdentifier = [.. s_ofObject, "TryRead", "ToCanId", "IdBits"];
    private static readonly string[] s_ofSpecial = [.. s_ofObject, "Value", "HasValue", "GetValueOrDefault"];
    private static readonly string[] s_ofUnion =
    [
        .. s_ofObject,
        "Tag",
        "Bytes",
        "IsDefined",
        "IsFinite",
        "Fits",
        "ToNumber",
        "FromNumber",
        "IsInRange",
    ];

    private static readonly string[] s_ofMachine =
    [
        .. s_ofObject,
        "State",
        "Deadline",
        "Now",
        "Advance",
        "Restore",
        "Fire",
        "MoveTo",
        "OnTransition",
        "TakeTransition",
        "RunEntryActions",
        "RunExitActions",
        "GetTimeout",
    ];

    public static string[] In(TypeKind kind) =>
        kind switch
        {
            TypeKind.Message => s_ofMessage,
            TypeKind.Block => s_ofBlock,
            TypeKind.Record => s_ofRecord,
            TypeKind.Identifier => s_ofIdentifier,
            TypeKind.NamedType => s_ofSpecial,
            TypeKind.Union => s_ofUnion,
            TypeKind.Machine => s_ofMachine,
            _ => [],
        };

    /// <summary>A scope for the members of a type, in which its own name and its fixed members are taken.</summary>
    public static NameScope ScopeOf(TypeKind kind, string typeName) => new([typeName, .. In(kind)]);
}
