package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.io.internal.numeric.NumericEdgeListReader;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.LoadContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds files to the parallel reader of plain numbers, as one stream without their headers. */
final class NumericPartStream extends InputStream {
  private final LoadContext context;
  private final Iterator<InputLocation> parts;
  private final long skippedLines;
  private byte[] skipped = new byte[0];
  private boolean first = true;
  private @Nullable InputFile current;

  private NumericPartStream(List<InputLocation> parts, long skippedLines, LoadContext context) {
    this.context = context;
    this.parts = parts.iterator();
    this.skippedLines = skippedLines;
  }

  /** Returns the edges after the first lines, or null if they are not plain numbers. */
  static @Nullable GraphBuilder read(
      List<InputLocation> parts, long skippedLines, LoadContext context) throws IOException {
    try (var stream = new NumericPartStream(parts, skippedLines, context)) {
      return NumericEdgeListReader.read(stream, bytes -> {});
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (current == null) {
      if (!parts.hasNext()) {
        return -1;
      }
      current = InputFile.open(parts.next(), context);
      skipHeader(current.bytes());
    }
    int count = current.bytes().read(into, offset, length);
    if (count >= 0) {
      return count;
    }
    close();
    into[offset] = '\n';
    return 1;
  }

  /**
   * Skips the first lines of the first part, and the same bytes in each later one that has them.
   */
  private void skipHeader(InputStream bytes) throws IOException {
    if (!first) {
      bytes.mark(skipped.length);
      if (!Arrays.equals(bytes.readNBytes(skipped.length), skipped)) {
        bytes.reset();
      }
      return;
    }
    first = false;
    var header = new ByteArrayOutputStream();
    int next = 0;
    for (long line = 0; line < skippedLines && next >= 0; ) {
      next = bytes.read();
      header.write(next);
      bytes.mark(1);
      boolean ends = next == '\n' || (next == '\r' && bytes.read() != '\n');
      bytes.reset();
      line += ends ? 1 : 0;
    }
    skipped = header.toByteArray();
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
