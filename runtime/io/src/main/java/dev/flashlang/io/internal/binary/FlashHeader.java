package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.SegmentSize;
import dev.flashlang.internal.storage.segment.WeightType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The start of a file. Every version keeps its size, and the places of magic, version and checksum.
 *
 * @param bodyBytes the length of the body without its checksums
 */
record FlashHeader(
    boolean directed, WeightType weights, int vertices, long entries, long bodyBytes) {
  static final int BYTES = 44;

  /** The bytes of the body that one checksum follows. */
  static final int BLOCK_BYTES = 1 << 18;

  private static final byte[] MAGIC = {(byte) 0x89, 'F', 'L', 'A', 'S', 'H', '\r', '\n'};
  private static final int VERSION = 1;
  private static final int CHECKED_BYTES = BYTES - Integer.BYTES;
  private static final long MAX_BODY_BYTES = 1L << 60;
  private static final List<WeightType> WEIGHT_CODES =
      List.of(WeightType.NONE, WeightType.NARROW, WeightType.WIDE);

  static boolean hasMagic(byte[] head) {
    return head.length >= MAGIC.length
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  static FlashHeader read(BlockSource source) throws IOException {
    byte[] room = new byte[BYTES];
    ByteBuffer found = ByteBuffer.wrap(room);
    source.read(found, 0);
    byte[] bytes = Arrays.copyOf(room, found.position());
    int start = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, start, MAGIC, 0, start)) {
      throw new DamagedFileException("the file does not start as a .flash file does");
    }
    if (bytes.length < BYTES) {
      throw new DamagedFileException("the file is truncated: it ends inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (fields.getInt(CHECKED_BYTES) != checksum(bytes)) {
      throw damaged("the checksum of its header is wrong");
    }
    int version = fields.position(MAGIC.length).getInt();
    if (version != VERSION) {
      throw new DamagedFileException(
          "the file has version "
              + Integer.toUnsignedString(version)
              + " of the .flash format, and this release reads only version "
              + VERSION);
    }
    int flags = fields.getInt();
    long vertices = fields.getLong();
    long entries = fields.getLong();
    long body = fields.getLong();
    if (flags >>> 1 >= WEIGHT_CODES.size()) {
      throw damaged("its header has unknown flags");
    }
    WeightType weights = WEIGHT_CODES.get(flags >>> 1);
    if (vertices < 0
        || vertices > SegmentSize.MAX_ARRAY
        || entries < 0
        || body < vertices * Integer.BYTES
        || body > MAX_BODY_BYTES
        || entries > (body - vertices * Integer.BYTES) / (Integer.BYTES + weights.bytes())) {
      throw damaged("its header promises more than the file holds");
    }
    return new FlashHeader((flags & 1) != 0, weights, (int) vertices, entries, body);
  }

  byte[] toBytes() {
    ByteBuffer fields = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    fields.put(MAGIC).putInt(VERSION);
    fields.putInt((WEIGHT_CODES.indexOf(weights) << 1) | (directed ? 1 : 0));
    fields.putLong(vertices).putLong(entries).putLong(bodyBytes);
    return fields.putInt(checksum(fields.array())).array();
  }

  long fileBytes() {
    return positionOf(bodyBytes);
  }

  /** Returns the position in the file after so many bytes of the body and their checksums. */
  static long positionOf(long offset) {
    return BYTES + offset + (offset + BLOCK_BYTES - 1) / BLOCK_BYTES * Integer.BYTES;
  }

  /** Returns a checksum that has seen the header's fields, as the body's checksums must. */
  CRC32C newChecksum() {
    var crc = new CRC32C();
    crc.update(toBytes(), 0, CHECKED_BYTES);
    return crc;
  }

  private static int checksum(byte[] header) {
    var crc = new CRC32C();
    crc.update(header, 0, CHECKED_BYTES);
    return (int) crc.getValue();
  }
}
