namespace CanSpecGen.Generator.Writing;

internal static class Expression
{
    /// <summary>The opposite of a condition. One that starts with <c>!</c> must be negated as a whole.</summary>
    public static string Not(string condition) => condition is ['!', ..] ? condition.Substring(1) : $"!({condition})";

    /// <summary>Puts brackets around an expression if it has an operator outside all brackets, so that it can be an operand.</summary>
    public static string Group(string expression)
    {
        int depth = 0;
        foreach (char character in expression)
        {
            depth +=
                character is '(' or '[' ? 1
                : character is ')' or ']' ? -1
                : 0;
            if (character == ' ' && depth == 0)
            {
                return $"({expression})";
            }
        }

        return expression;
    }
}
