using CanSpecGen.Spec.Binding.Fields;
using CanSpecGen.Spec.Binding.Messages;
using CanSpecGen.Spec.Diagnostics;
using CanSpecGen.Spec.Model;
using CanSpecGen.Spec.Syntax;

namespace CanSpecGen.Spec.Binding.Types;

/// <summary>Declares the definitions that are bound where they are used, and checks what can be checked of those that never are.</summary>
internal static class SharedSyntaxBinder
{
    public static void Declare(MapReader root, BindingContext context)
    {
        foreach ((YamlScalar name, YamlNode value) in root.Entries("types"))
        {
            YamlMap keys = context.Read(value, "a type", FieldKeys.OfTypes).Map;
            context.Types.Declare(name, new TypeSyntax(context.Own(TypeKind.NamedType, name.Text), keys));
            if (FieldKeys.BuiltInTypes.Contains(name.Text))
            {
                context.Report(DiagnosticKind.DuplicateName, name, $"'{name.Text}' is a built-in type. Choose another name.");
            }
        }

        foreach ((YamlScalar name, YamlNode value) in root.Entries("groups"))
        {
            IReadOnlyList<YamlNode> rows = value is YamlList list ? list.Items : context.Read(value, "a group", "fields").Items("fields");
            context.Groups.Declare(name, rows);
            CheckKeys(rows, context);
        }

        foreach ((YamlScalar name, YamlNode value) in root.Entries("templates"))
        {
            MapReader template = context.Read(value, "a template", MessageSyntax.Keys);
            context.Templates.Declare(name, template.Map);
            CheckKeys(template.Items("fields"), context);
        }
    }

    public static NamedType? BindType(YamlEntry entry, BindingContext context)
    {
        if (FieldKeys.BuiltInTypes.Contains(entry.Name) || entry.Value is not YamlMap)
        {
            return null;
        }

        YamlMap row = new YamlMap(entry.Value.Span, []).With("name", entry.Key).With("type", entry.Key);
        return FieldBinder.Bind(row, LayoutKind.Message, context).Field is { } prototype
            ? new NamedType(context.Own(TypeKind.NamedType, entry.Name), prototype)
            : null;
    }

    private static void CheckKeys(IReadOnlyList<YamlNode> rows, BindingContext context)
    {
        foreach (YamlNode row in rows)
        {
            FieldKeys.Read(row, context);
        }
    }
}
