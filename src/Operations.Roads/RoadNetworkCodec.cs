using System.IO.Compression;
using Operations.Roads.Storage;

namespace Operations.Roads;

/// <summary>The stored form of a network: four magic bytes, a version byte, then a gzip stream. Decoding loses nothing.</summary>
public static class RoadNetworkCodec
{
    private const byte Version = 1;

    private static ReadOnlySpan<byte> Magic => "OPSN"u8;

    public static byte[] Encode(RoadNetwork network)
    {
        var bytes = new MemoryStream();
        bytes.Write(Magic);
        bytes.WriteByte(Version);
        using (var writer = new BinaryWriter(new BufferedStream(new GZipStream(bytes, CompressionLevel.Optimal), 1 << 16)))
        {
            new NetworkEncoder(writer).Write(network);
        }

        return bytes.ToArray();
    }

    public static RoadNetwork Decode(byte[] bytes)
    {
        if (bytes.Length <= Magic.Length || !bytes.AsSpan().StartsWith(Magic))
        {
            throw new BadInputException("This is not a stored road network.");
        }

        if (bytes[Magic.Length] != Version)
        {
            throw new BadInputException($"The road network is stored in format {bytes[Magic.Length]}, which needs a newer release.");
        }

        try
        {
            var body = new MemoryStream(bytes, Magic.Length + 1, bytes.Length - Magic.Length - 1);
            using var reader = new BinaryReader(new BufferedStream(new GZipStream(body, CompressionMode.Decompress), 1 << 16));
            var network = new NetworkDecoder(reader).Read();

            // The checksum is only tested at the end of the stream.
            return reader.BaseStream.ReadByte() < 0 ? network : throw new InvalidDataException();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or FormatException or ArgumentException)
        {
            throw new BadInputException("The stored road network is damaged.", error);
        }
    }
}
