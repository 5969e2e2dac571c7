using System.Text;
using System.Xml;

namespace Operations.Formats.Files;

internal static class SafeXml
{
    static SafeXml() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A reader that skips any document type, so that no entity is ever defined, expanded or fetched.</summary>
    public static XmlReader Open(Stream content) => XmlReader.Create(content, new XmlReaderSettings
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreWhitespace = true,
    });

    /// <summary>Moves to the next element.</summary>
    public static bool NextElement(this XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                Limits.Require(reader.Depth, Limits.Nesting, "levels of nesting");
                return true;
            }
        }

        return false;
    }
}
