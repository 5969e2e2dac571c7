using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Operations.Cli.Simulate;

internal static class Bounded
{
    /// <summary>A flag that takes a number within limits, with a point for decimals whatever the machine's language.</summary>
    public static Option<T> Flag<T>(string name, string description, T usual, T least, T most)
        where T : struct, INumber<T> =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => usual,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (
                    !T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !(value >= least && value <= most)
                )
                {
                    result.AddError(FormattableString.Invariant($"{name} takes a number from {least} to {most}, not \"{text}\"."));
                }

                return value;
            },
        };
}
