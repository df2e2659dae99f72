package dev.roundcut.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Reads gzip, and stops early at a file that unpacks to far more than any real table does. */
final class BoundedGzipStream extends GZIPInputStream {

  private final String name;
  private long packed;
  private long unpacked;

  BoundedGzipStream(InputStream in, String name) throws IOException {
    super(in, 1 << 13);
    this.name = name;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    unpacked += Math.max(count, 0);
    SizeLimit.checkGrowth(packed, unpacked, name);
    return count;
  }
}
