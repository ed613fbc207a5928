package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.SegmentSize;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** Writes and reads one column: a byte for its type, and then its values. */
final class ColumnCodec {
  private ColumnCodec() {}

  /**
   * How a file holds the columns of one type.
   *
   * @param code the byte for the type, which never changes once files have it
   * @param element what the array of the values consists of
   * @param hasDictionary whether the array is followed by the strings that it refers to. Otherwise
   *     a bitmap of the gaps follows
   */
  private record Encoding(int code, ArrayElement element, boolean hasDictionary) {
    static Encoding of(Column.Type type) {
      return switch (type) {
        case BOOLEAN -> new Encoding(0, ArrayElement.BOOLEAN, false);
        case INT -> new Encoding(1, ArrayElement.INT, false);
        case LONG -> new Encoding(2, ArrayElement.LONG, false);
        case FLOAT -> new Encoding(3, ArrayElement.FLOAT, false);
        case DOUBLE -> new Encoding(4, ArrayElement.DOUBLE, false);
        case STRING -> new Encoding(5, ArrayElement.INT, true);
      };
    }
  }

  static void write(Column column, BlockOutput out) throws IOException {
    Encoding encoding = Encoding.of(column.type());
    out.writeByte(encoding.code());
    if (encoding.hasDictionary()) {
      writeStrings(column, out);
      return;
    }
    out.writeArray(encoding.element(), column.array());
    out.writeFlag(column.hasGaps());
    if (column.hasGaps()) {
      int size = column.size();
      long[] gaps = new long[wordsFor(size)];
      for (int row = 0; row < size; row++) {
        gaps[row >>> 6] |= column.isGap(row) ? 1L << row : 0;
      }
      out.writeArray(ArrayElement.LONG, gaps);
    }
  }

  static Column read(long rows, BlockInput in) throws IOException {
    if (rows > SegmentSize.MAX_ARRAY) {
      throw damaged("a property has more rows than the format allows");
    }
    Column.Type type = typeOf(in.readByte());
    Encoding encoding = Encoding.of(type);
    Object values = in.readArray(encoding.element(), (int) rows);
    if (encoding.hasDictionary()) {
      return stringColumn(type, (int[]) values, in.readStrings(in.readInt()));
    }
    int words = in.readFlag() ? wordsFor(rows) : 0;
    BitSet gaps = BitSet.valueOf((long[]) in.readArray(ArrayElement.LONG, words));
    if (gaps.length() > rows) {
      throw damaged("a property has gaps past its end");
    }
    return new Column(type, values, gaps, List.of());
  }

  private static Column.Type typeOf(int code) throws DamagedFileException {
    for (Column.Type type : Column.Type.values()) {
      if (Encoding.of(type).code() == code) {
        return type;
      }
    }
    throw DamagedFileException.unknownCode(code);
  }

  private static int wordsFor(long rows) {
    return (int) ((rows + Long.SIZE - 1) / Long.SIZE);
  }

  /** Writes only the strings in use, so that the file of a subgraph tells nothing of the rest. */
  private static void writeStrings(Column column, BlockOutput out) throws IOException {
    int[] codesPlusOne = new int[column.dictionary().size()];
    int[] used = new int[codesPlusOne.length];
    int count = 0;
    for (int code : (int[]) column.array()) {
      if (code >= 0 && codesPlusOne[code] == 0) {
        used[count++] = code;
        codesPlusOne[code] = count;
      }
      out.writeInt(code < 0 ? -1 : codesPlusOne[code] - 1);
    }
    out.writeInt(count);
    for (int i = 0; i < count; i++) {
      out.writeString(column.dictionary().get(used[i]));
    }
  }

  private static Column stringColumn(Column.Type type, int[] codes, List<String> dictionary)
      throws IOException {
    var gaps = new BitSet();
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] == -1) {
        gaps.set(row);
      } else if (codes[row] < 0 || codes[row] >= dictionary.size()) {
        throw damaged("a property refers to a string that is not there");
      }
    }
    return new Column(type, codes, gaps, dictionary);
  }
}
