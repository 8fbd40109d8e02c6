namespace CanSpecGen.Spec.Sources;

/// <summary>Path arithmetic on text alone, with either kind of slash.</summary>
public static class SpecPaths
{
    private static readonly char[] s_slashes = ['/', '\\'];

    public static string StemOf(string path)
    {
        string name = path.Substring(path.LastIndexOfAny(s_slashes) + 1);
        return name.LastIndexOf('.') is > 0 and int dot ? name.Substring(0, dot) : name;
    }

    /// <summary>Whether an import is a bare name, rather than a path.</summary>
    public static bool IsBareName(string reference) => StemOf(reference) == reference;

    /// <summary>The file that an import means, seen from the importing file. A bare name means a YAML file beside it.</summary>
    public static string Beside(string importer, string reference)
    {
        bool isRooted = reference is ['/' or '\\', ..] or [_, ':', ..];
        string folder = isRooted ? "" : importer.Substring(0, importer.LastIndexOfAny(s_slashes) + 1);
        return Normalize(folder + reference + (IsBareName(reference) ? ".yaml" : ""));
    }

    /// <summary>The path with forward slashes and without <c>.</c> and <c>..</c> steps, so that one file has one spelling.</summary>
    public static string Normalize(string path)
    {
        List<string> steps = [];
        foreach (string step in path.Split(s_slashes).Where(step => step != "."))
        {
            if (step == ".." && steps is [.., not (".." or "")])
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return string.Join("/", steps);
    }
}
