using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Operations.Formats.Files;

internal static class SafeXml
{
    static SafeXml() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A reader that skips any document type, so that no entity is ever defined, expanded or fetched.</summary>
    public static XmlReader Open(Stream content)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreWhitespace = true,
        };

        // An editor that saves in another encoding leaves the declaration as it was, so a byte-order mark goes before it.
        var marked = content.ReadByte() >= 0xEF;
        content.Position = 0;
        return marked ? XmlReader.Create(new StreamReader(content), settings) : XmlReader.Create(content, settings);
    }

    /// <summary>The whole document, once a first pass has shown that it is not nested too deeply.</summary>
    public static XElement Load(Stream content)
    {
        using (var check = Open(content))
        {
            for (var elements = 1; check.NextElement(); elements++)
            {
                Limits.Require(elements, Limits.XmlElements, "elements");
            }
        }

        content.Position = 0;
        using var reader = Open(content);
        return XElement.Load(reader);
    }

    /// <summary>The children of this name, in any namespace.</summary>
    public static IEnumerable<XElement> Named(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string TextOf(this XElement parent, string child) => Words.Clean(parent.Named(child).FirstOrDefault()?.Value);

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
