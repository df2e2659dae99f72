package dev.roundcut.formats.reader;

import dev.roundcut.formats.text.Source;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/**
 * Unpacks Parquet's pages within the limit on growth. The codecs are aircompressor's, in plain
 * Java: Parquet's own bring 9 MB of native libraries, and unpack them to a temporary folder.
 */
final class ParquetCodecs implements CompressionCodecFactory {
  private final Source source;
  private long unpacked;

  ParquetCodecs(Source source) {
    this.source = source;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        if (codec == CompressionCodecName.UNCOMPRESSED) {
          return page;
        }
        unpacked += Math.max(0, size);
        source.checkGrowth(unpacked);
        return BytesInput.from(unpack(codec, page.toInputStream(), size));
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) {
        throw new UnsupportedOperationException("only pages off the heap come this way");
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read");
  }

  @Override
  public void release() {}

  private byte[] unpack(CompressionCodecName codec, InputStream page, int size) throws IOException {
    if (codec == CompressionCodecName.GZIP) {
      try (InputStream in = new GZIPInputStream(page)) {
        return in.readNBytes(size);
      }
    }
    Decompressor decompressor =
        switch (codec) {
          case SNAPPY -> new SnappyDecompressor();
          case ZSTD -> new ZstdDecompressor();
          case LZ4_RAW -> new Lz4Decompressor();
          default ->
              throw source.fault(
                  "it is packed with " + codec + "; save it with snappy, zstd or gzip");
        };
    byte[] packed = page.readAllBytes();
    byte[] bytes = new byte[size];
    if (size > 0 && decompressor.decompress(packed, 0, packed.length, bytes, 0, size) != size) {
      throw new EOFException("a page ends too early");
    }
    return bytes;
  }
}
