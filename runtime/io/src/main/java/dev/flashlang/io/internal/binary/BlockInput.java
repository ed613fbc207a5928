package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Reads the values in the body of a file, one after another. */
final class BlockInput {
  private final BlockSource source;
  private final FlashHeader header;
  private final BlockCursor cursor;

  /** Starts after the header. A source that knows its size is as long as the header says. */
  BlockInput(BlockSource source, FlashHeader header, LongConsumer bytesSoFar) {
    this.source = source;
    this.header = header;
    cursor = new BlockCursor(source, header, bytesSoFar);
  }

  /** Reads a byte, as a number from 0 to 255. */
  int readByte() throws IOException {
    return Byte.toUnsignedInt(cursor.atLeast(1).get());
  }

  boolean readFlag() throws IOException {
    int code = readByte();
    if (code > 1) {
      throw DamagedFileException.unknownCode(code);
    }
    return code == 1;
  }

  int readInt() throws IOException {
    return cursor.atLeast(Integer.BYTES).getInt();
  }

  long readLong() throws IOException {
    return cursor.atLeast(Long.BYTES).getLong();
  }

  /** Reads what {@link BlockOutput#writeString} wrote. */
  String readString() throws IOException {
    int length = readInt();
    if (length < 0) {
      return new String((char[]) readArray(ArrayElement.CHAR, ~length));
    }
    return new String((byte[]) readArray(ArrayElement.BYTE, length), StandardCharsets.UTF_8);
  }

  List<String> readStrings(int count) throws IOException {
    require(count, Integer.BYTES);
    var strings = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      strings.add(readString());
    }
    return strings;
  }

  /**
   * Reads an array. Unless the length of the stream is known, the array grows only as its elements
   * arrive, so that a false length cannot use up the heap.
   */
  Object readArray(ArrayElement element, int length) throws IOException {
    require(length, element.bytes);
    int filled = source.size() >= 0 ? length : Math.min(length, FlashHeader.BLOCK_BYTES);
    Object array = element.newArray(filled);
    fill(element, array, 0);
    while (filled < length) {
      Object grown = element.newArray((int) Math.min(length, 4L * filled));
      System.arraycopy(array, 0, grown, 0, filled);
      array = grown;
      fill(element, array, filled);
      filled = Array.getLength(array);
    }
    return array;
  }

  /** Fills an array from {@code start} to its end. */
  void fill(ArrayElement element, Object array, int start) throws IOException {
    int length = Array.getLength(array);
    boolean isLong = (long) (length - start) * element.bytes > ParallelFill.PIECE_BYTES;
    if (isLong && source instanceof BlockSource.Seekable) {
      require(length - start, element.bytes);
      // Only the calling thread reports progress.
      new ParallelFill(cursor, element, array, start, length)
          .run(() -> new BlockCursor(source, header, bytes -> {}));
    } else {
      cursor.fill(element, array, start, length);
    }
  }

  /** Refuses a count of things that the rest of the body cannot hold. */
  void require(long count, int bytesEach) throws DamagedFileException {
    cursor.require(count, bytesEach);
  }

  /** Checks that nothing is left. */
  void finish() throws IOException {
    if (cursor.offset() < header.bodyBytes() || hasByteAt(header.fileBytes())) {
      throw damaged("more bytes follow the end of the graph");
    }
  }

  private boolean hasByteAt(long position) throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    source.read(one, position);
    return !one.hasRemaining();
  }
}
