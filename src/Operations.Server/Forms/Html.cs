using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Operations.Server.Forms;

/// <summary>Markup. It can only be made from a template whose values are escaped, so a user's text stays text.</summary>
internal sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    public static Html None { get; } = new("");

    public static Html Of(Template template) => new(template.Markup.ToString());

    public override string ToString() => _markup;

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Markup { get; } = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string markup) => Markup.Append(markup);

        public void AppendFormatted(string? text) => Markup.Append(WebUtility.HtmlEncode(text));

        public void AppendFormatted(double number) => Markup.Append(number.ToString("0.#", CultureInfo.InvariantCulture));

        public void AppendFormatted(Html part) => Markup.Append(part._markup);

        public void AppendFormatted(IEnumerable<Html> parts) => Markup.AppendJoin('\n', parts);
    }
}
