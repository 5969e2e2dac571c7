using System.IO.Compression;

namespace Operations.Server.Plans;

/// <summary>
/// A plan as its changes from the one before: each piece is new text, or names an earlier piece and how far its numbers moved.
/// A full copy is the change from no pieces at all. This layout is stored, and must stay readable.
/// </summary>
internal static class PlanDelta
{
    private const int NewText = 0;

    /// <summary>Brotli's higher qualities would cost more time than the commit.</summary>
    private static readonly BrotliCompressionOptions Quickly = new() { Quality = 2 };

    public static byte[] Encode(JsonPiece[] before, JsonPiece[] after)
    {
        var known = new Dictionary<byte[], int>(before.Length, SameBytes.Instance);
        for (var index = 0; index < before.Length; index++)
        {
            known.TryAdd(before[index].Text, index);
        }

        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        writer.Write7BitEncodedInt(after.Length);
        var expected = 0;
        foreach (var piece in after)
        {
            var inOrder = expected < before.Length && SameBytes.Instance.Equals(before[expected].Text, piece.Text);
            var match = inOrder ? expected : known.GetValueOrDefault(piece.Text, -1);
            writer.Write7BitEncodedInt64(match < 0 ? NewText : 1 + Fold(match - expected));
            if (match < 0)
            {
                writer.Write7BitEncodedInt(piece.Text.Length);
                writer.Write(piece.Text);
            }

            for (var index = 0; index < piece.Numbers.Length; index++)
            {
                writer.Write7BitEncodedInt64(Fold(piece.Numbers[index] - (match < 0 ? 0 : before[match].Numbers[index])));
            }

            expected = (match < 0 ? expected : match) + 1;
        }

        return Compress(plain);
    }

    public static JsonPiece[] Decode(JsonPiece[] before, byte[] delta)
    {
        using var reader = new BinaryReader(new BufferedStream(new BrotliStream(new MemoryStream(delta), CompressionMode.Decompress)));
        var after = new JsonPiece[reader.Read7BitEncodedInt()];
        var expected = 0;
        foreach (ref var piece in after.AsSpan())
        {
            if (reader.Read7BitEncodedInt64() is not NewText and var reference)
            {
                expected += (int)Unfold(reference - 1);
                piece = before[expected] with { Numbers = [.. before[expected].Numbers] };
            }
            else
            {
                var text = reader.ReadBytes(reader.Read7BitEncodedInt());
                piece = new JsonPiece(text, new long[text.AsSpan().Count(JsonPieces.Gap)]);
            }

            foreach (ref var number in piece.Numbers.AsSpan())
            {
                number += Unfold(reader.Read7BitEncodedInt64());
            }

            expected++;
        }

        return after;
    }

    private static byte[] Compress(MemoryStream plain)
    {
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, Quickly))
        {
            plain.WriteTo(brotli);
        }

        return packed.ToArray();
    }

    /// <summary>Makes small numbers of either sign small and positive.</summary>
    private static long Fold(long number) => (number << 1) ^ (number >> 63);

    private static long Unfold(long number) => (number >>> 1) ^ -(number & 1);

    private sealed class SameBytes : IEqualityComparer<byte[]>
    {
        public static SameBytes Instance { get; } = new();

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(byte[] bytes)
        {
            var hash = new HashCode();
            hash.AddBytes(bytes);
            return hash.ToHashCode();
        }
    }
}
