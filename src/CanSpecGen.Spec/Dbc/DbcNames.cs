using CanSpecGen.Spec.Diagnostics;

namespace CanSpecGen.Spec.Dbc;

/// <summary>Gives objects their long names, and tells namesakes apart.</summary>
internal static class DbcNames
{
    public static void Settle(IEnumerable<DbcObject> objects, string longNameAttribute, DiagnosticBag diagnostics)
    {
        DbcObject[] all = [.. objects];
        foreach (DbcObject named in all)
        {
            if (
                named.Attributes.TryGetValue(longNameAttribute, out (string Text, SourceSpan) full) && !string.IsNullOrWhiteSpace(full.Text)
            )
            {
                named.Name = full.Text.Trim();
            }
            else if (char.IsDigit(named.Name[0]))
            {
                diagnostics.Report(
                    DiagnosticKind.DbcName,
                    named.Span,
                    $"The name {named.Name} starts with a digit, which DBC does not allow. It is kept, with an underscore in front in C#."
                );
            }
            else if (named.Name.Any(char.IsWhiteSpace))
            {
                diagnostics.Report(
                    DiagnosticKind.DbcName,
                    named.Span,
                    $"The name '{named.Name}' has a space, which DBC does not allow. It is kept, as one word in C#."
                );
            }
        }

        HashSet<string> taken = [.. all.Select(named => named.Name)];
        foreach (IGrouping<string, DbcObject> namesakes in all.GroupBy(named => named.Name).ToList())
        {
            int number = 2;
            foreach (DbcObject later in namesakes.Skip(1))
            {
                while (!taken.Add(later.Name = $"{namesakes.Key}_{number++}")) { }

                diagnostics.Report(
                    DiagnosticKind.DbcName,
                    later.Span,
                    $"The name {namesakes.Key} is already used on line {namesakes.First().Span.Line}. This one is called {later.Name}."
                );
            }
        }
    }
}
