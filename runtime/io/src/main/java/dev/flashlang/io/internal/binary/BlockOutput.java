package dev.flashlang.io.internal.binary;

import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;

/** Writes the body of a file in blocks, each followed by the checksum of all that came before. */
final class BlockOutput {
  private final OutputStream out;
  private final CRC32C crc;

  /** A block, and room for the rest of a value that straddles its end. */
  private final ByteBuffer buffer =
      ByteBuffer.allocate(FlashHeader.BLOCK_BYTES + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  private long written;

  BlockOutput(OutputStream out, CRC32C crc) {
    this.out = out;
    this.crc = crc;
  }

  void writeByte(int value) throws IOException {
    buffer.put((byte) value);
    flushFullBlock();
  }

  void writeFlag(boolean value) throws IOException {
    writeByte(value ? 1 : 0);
  }

  void writeInt(int value) throws IOException {
    buffer.putInt(value);
    flushFullBlock();
  }

  void writeLong(long value) throws IOException {
    buffer.putLong(value);
    flushFullBlock();
  }

  /**
   * Writes a length and UTF-8. A text with a lone surrogate, which UTF-8 cannot hold, is written as
   * the complement of its length and UTF-16.
   */
  void writeString(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (Text.isLoneSurrogate(text, i)) {
        writeInt(~text.length());
        writeArray(ArrayElement.CHAR, text.toCharArray());
        return;
      }
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    writeInt(bytes.length);
    writeArray(ArrayElement.BYTE, bytes);
  }

  void writeArray(ArrayElement element, Object array) throws IOException {
    int length = Array.getLength(array);
    int done = 0;
    while (done < length) {
      int count = Math.min(length - done, buffer.remaining() / element.bytes);
      element.put(buffer, array, done, count);
      buffer.position(buffer.position() + count * element.bytes);
      done += count;
      flushFullBlock();
    }
  }

  /** Writes the last block, and returns the length of the body without its checksums. */
  long finish() throws IOException {
    if (buffer.position() > 0) {
      flush(buffer.position());
    }
    return written;
  }

  private void flushFullBlock() throws IOException {
    if (buffer.position() >= FlashHeader.BLOCK_BYTES) {
      flush(FlashHeader.BLOCK_BYTES);
    }
  }

  private void flush(int length) throws IOException {
    crc.update(buffer.array(), 0, length);
    out.write(buffer.array(), 0, length);
    ByteBuffer checksum = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.write(checksum.putInt((int) crc.getValue()).array());
    written += length;
    buffer.flip().position(length).compact();
  }
}
