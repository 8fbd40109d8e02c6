using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Support;
using Microsoft.CodeAnalysis;

namespace CanSpecGen.Generator.Analyzers.Layouts;

/// <summary>One of the attributes that <c>LayoutAttributes</c> wrote. What is missing reads as zero or null.</summary>
internal sealed class AttributeReader(AttributeData data)
{
    public string? Clause => Named<string>("Clause");

    public Redundancy? Redundancy =>
        Named<uint>("ChannelOffset") is > 0 and uint offset
            ? new Redundancy("", offset, Named<int>("Channels"), Named<bool>("IsAlwaysExtended"))
            : null;

    public static IEnumerable<AttributeReader> AllOn(ISymbol symbol, string name) =>
        symbol
            .GetAttributes()
            .Where(data =>
                data.AttributeClass is { ContainingAssembly.Name: RuntimeTypes.AssemblyName } type && type.Name == name + "Attribute"
            )
            .Select(data => new AttributeReader(data));

    public static AttributeReader? On(ISymbol symbol, string name) => AllOn(symbol, name).FirstOrDefault();

    public T? At<T>(int position) => data.ConstructorArguments.ElementAtOrDefault(position).Value is T value ? value : default;

    public bool Has(string name) => data.NamedArguments.Any(argument => argument.Key == name);

    public T? Named<T>(string name) =>
        data.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value is T value ? value : default;

    public Rational? Number(string name) => NumberText.TryParse(Named<string>(name) ?? "", out Rational number) ? number : null;

    public byte[] Bytes(string name) => HexText.Parse(Named<string>(name) ?? "") ?? [];

    public T Choice<T>(string name)
        where T : struct => Enum.TryParse(Named<string>(name), out T value) ? value : default;
}
