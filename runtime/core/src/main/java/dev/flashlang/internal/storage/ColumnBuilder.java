package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.StringDictionary;
import dev.flashlang.internal.storage.heap.HeapEstimates;
import dev.flashlang.internal.text.Text;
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

  /** Starts a column. Its name is used only in error messages. */
  public ColumnBuilder(String name) {
    this.name = name;
  }

  /**
   * Widens the column to hold {@code wanted}.
   *
   * @throws IllegalArgumentException if it would mix numbers, booleans and strings
   */
  public void declare(Column.Type wanted) {
    Column.Type widened = type == null ? wanted : type.widen(wanted);
    if (widened == null) {
      throw new IllegalArgumentException(
          "property "
              + Text.quote(name)
              + " cannot hold both "
              + type
              + " and "
              + wanted
              + " values");
    }
    type = widened;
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
      encoded = encode(own, value);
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
    Object values = settled.newArray(length);
    EntryDecoder decoder = decoder(settled, values);
    if (settled == Column.Type.STRING) {
      Arrays.fill((int[]) values, -1);
    }
    var gaps = new BitSet();
    gaps.set(0, length);
    var present = new BitSet();
    for (int i = 0; i < size; i++) {
      int row = renumber.applyAsInt(rows[i]);
      present.set(row, !nulls.get(i));
      decoder.store(i, row);
    }
    gaps.andNot(present);
    return new Column(settled, values, gaps.get(0, length), dictionary.strings());
  }

  long memoryBytes() {
    return HeapEstimates.ofArray(rows) + HeapEstimates.ofArray(bits) + dictionary.memoryBytes();
  }

  /** Returns the bits that stand for a value in the next entry of the log. */
  private long encode(Column.Type own, Object value) {
    return switch (own) {
      case BOOLEAN -> (Boolean) value ? 1 : 0;
      case INT, LONG -> ((Number) value).longValue();
      case FLOAT, DOUBLE -> {
        fractions.set(size);
        yield Double.doubleToLongBits(((Number) value).doubleValue());
      }
      case STRING -> dictionary.intern(value.toString());
    };
  }

  private EntryDecoder decoder(Column.Type settled, Object values) {
    return switch (settled) {
      case BOOLEAN -> (entry, row) -> ((boolean[]) values)[row] = bits[entry] != 0;
      case INT -> (entry, row) -> ((int[]) values)[row] = (int) bits[entry];
      case LONG -> (entry, row) -> ((long[]) values)[row] = bits[entry];
      case FLOAT -> (entry, row) -> ((float[]) values)[row] = (float) fraction(entry);
      case DOUBLE -> (entry, row) -> ((double[]) values)[row] = fraction(entry);
      case STRING ->
          (entry, row) -> ((int[]) values)[row] = nulls.get(entry) ? -1 : (int) bits[entry];
    };
  }

  private double fraction(int entry) {
    return fractions.get(entry) ? Double.longBitsToDouble(bits[entry]) : (double) bits[entry];
  }

  private Column.Type typeOf(Object value) {
    Column.Type own = Column.Type.of(value);
    if (own != null) {
      return own;
    }
    throw new IllegalArgumentException(
        "property "
            + Text.quote(name)
            + " cannot hold a "
            + value.getClass().getTypeName()
            + ": a static property is a number, a boolean or a string");
  }

  /** Stores an entry of the log in a row of the column's array. */
  @FunctionalInterface
  private interface EntryDecoder {
    void store(int entry, int row);
  }
}
