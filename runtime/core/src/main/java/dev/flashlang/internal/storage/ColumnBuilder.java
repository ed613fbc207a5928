package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.StringDictionary;
import dev.flashlang.internal.storage.heap.HeapEstimates;
import dev.flashlang.internal.text.Text;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects a column's values in any order; the last one for a row counts. The type is the least
 * that holds the type of every value, and a column of nothing but gaps holds strings.
 */
public final class ColumnBuilder {
  private final String name;
  private final StringDictionary dictionary = new StringDictionary();
  private Column.@Nullable Type type;

  // A log of the calls, so that rows may be renumbered and the type may widen at no cost.
  private int[] rows = new int[0];
  private long[] bits = new long[0];
  private final BitSet nulls = new BitSet();
  private final BitSet fractions = new BitSet();
  private int size;

  /** Starts a column, whose name serves the messages. */
  public ColumnBuilder(String name) {
    this.name = name;
  }

  /**
   * Widens the column to hold {@code wanted}.
   *
   * @throws IllegalArgumentException if it would mix numbers, booleans and strings
   */
  public void declare(Column.Type wanted) {
    if (type == null || type == wanted) {
      type = wanted;
    } else if (!type.isNumber() || !wanted.isNumber()) {
      throw new IllegalArgumentException(
          "property "
              + Text.quote(name)
              + " cannot hold both "
              + type
              + " and "
              + wanted
              + " values");
    } else {
      type = isWhole(type) && isWhole(wanted) ? Column.Type.LONG : Column.Type.DOUBLE;
    }
  }

  /**
   * Sets a row to a number, a boolean or a string, or to {@code null} for a gap.
   *
   * @throws IllegalArgumentException if the value is none of these, or of another kind than before
   */
  public void set(int row, @Nullable Object value) {
    long encoded = 0;
    if (value == null) {
      nulls.set(size);
    } else {
      Column.Type own = typeOf(value);
      declare(own);
      if (value instanceof Number number) {
        encoded = isWhole(own) ? number.longValue() : Double.doubleToLongBits(number.doubleValue());
        fractions.set(size, !isWhole(own));
      } else if (value instanceof Boolean flag) {
        encoded = flag ? 1 : 0;
      } else {
        encoded = dictionary.intern(value.toString());
      }
    }
    if (size == rows.length) {
      int capacity = (int) Math.min(SegmentSize.MAX_ARRAY, size * 3L / 2 + 16);
      rows = Arrays.copyOf(rows, capacity);
      bits = Arrays.copyOf(bits, capacity);
    }
    rows[size] = row;
    bits[size++] = encoded;
  }

  /** Returns a column of {@code length} rows, with a gap in each that was never set. */
  public Column build(int length) {
    return build(length, row -> row);
  }

  Column build(int length, IntUnaryOperator renumber) {
    Column.Type settled = type == null ? Column.Type.STRING : type;
    Object values =
        switch (settled) {
          case BOOLEAN -> new boolean[length];
          case INT, STRING -> new int[length];
          case LONG -> new long[length];
          case FLOAT -> new float[length];
          case DOUBLE -> new double[length];
        };
    if (settled == Column.Type.STRING) {
      Arrays.fill((int[]) values, -1);
    }
    var gaps = new BitSet();
    gaps.set(0, length);
    var present = new BitSet();
    for (int i = 0; i < size; i++) {
      int row = renumber.applyAsInt(rows[i]);
      present.set(row, !nulls.get(i));
      switch (settled) {
        case BOOLEAN -> ((boolean[]) values)[row] = bits[i] != 0;
        case INT -> ((int[]) values)[row] = (int) bits[i];
        case LONG -> ((long[]) values)[row] = bits[i];
        case FLOAT -> ((float[]) values)[row] = (float) fraction(i);
        case DOUBLE -> ((double[]) values)[row] = fraction(i);
        case STRING -> ((int[]) values)[row] = nulls.get(i) ? -1 : (int) bits[i];
      }
    }
    gaps.andNot(present);
    return new Column(settled, values, gaps.get(0, length), dictionary.strings());
  }

  long memoryBytes() {
    return HeapEstimates.ofArray(rows) + HeapEstimates.ofArray(bits) + dictionary.memoryBytes();
  }

  private double fraction(int index) {
    return fractions.get(index) ? Double.longBitsToDouble(bits[index]) : (double) bits[index];
  }

  private static boolean isWhole(Column.Type type) {
    return type == Column.Type.INT || type == Column.Type.LONG;
  }

  private Column.Type typeOf(Object value) {
    if (value instanceof CharSequence || value instanceof Character) {
      return Column.Type.STRING;
    }
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return Column.Type.INT;
    }
    if (value instanceof Long || (value instanceof BigInteger big && big.bitLength() < Long.SIZE)) {
      return Column.Type.LONG;
    }
    if (value instanceof Number) {
      return value instanceof Float ? Column.Type.FLOAT : Column.Type.DOUBLE;
    }
    if (value instanceof Boolean) {
      return Column.Type.BOOLEAN;
    }
    throw new IllegalArgumentException(
        "property "
            + Text.quote(name)
            + " cannot hold a "
            + value.getClass().getTypeName()
            + ": a static property is a number, a boolean or a string");
  }
}
