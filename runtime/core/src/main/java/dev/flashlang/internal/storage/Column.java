package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.heap.HeapEstimates;
import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An immutable static property: for each vertex or edge, a value of one type or a gap. */
public final class Column {
  /** What a column holds. The numbers are in the order in which they widen. */
  public enum Type {
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    STRING;

    public boolean isNumber() {
      return this != BOOLEAN && this != STRING;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Type type;
  private final Object values;
  private final BitSet gaps;
  private final List<String> dictionary;

  /** Wraps the parts, which nobody may change afterwards. {@link #array} describes the values. */
  public Column(Type type, Object values, BitSet gaps, List<String> dictionary) {
    this.type = type;
    this.values = values;
    this.gaps = gaps;
    this.dictionary = List.copyOf(dictionary);
  }

  public Type type() {
    return type;
  }

  public int size() {
    return Array.getLength(values);
  }

  public boolean hasGaps() {
    return !gaps.isEmpty();
  }

  public boolean isGap(int row) {
    return gaps.get(row);
  }

  /** Returns the first gap, or -1. */
  public int firstGap() {
    return gaps.nextSetBit(0);
  }

  /**
   * Returns the shared array of the primitive type, with zero in the gaps. Strings are an {@code
   * int[]} of positions in the {@link #dictionary}, with -1 in the gaps.
   */
  public Object array() {
    return values;
  }

  /** Returns the strings of the column, each once. A view may not use them all. */
  public List<String> dictionary() {
    return dictionary;
  }

  /** Returns a value in the box of the column's type, or {@code null} for a gap. */
  public @Nullable Object get(int row) {
    if (isGap(row)) {
      return null;
    }
    return type == Type.STRING ? getString(row) : Array.get(values, row);
  }

  public boolean getBoolean(int row) {
    return ((boolean[]) values)[row];
  }

  /** Returns a value of a column of whole numbers. */
  public long getLong(int row) {
    return type == Type.INT ? ((int[]) values)[row] : ((long[]) values)[row];
  }

  /** Returns a value of any column of numbers. */
  public double getDouble(int row) {
    return switch (type) {
      case FLOAT -> ((float[]) values)[row];
      case DOUBLE -> ((double[]) values)[row];
      default -> (double) getLong(row);
    };
  }

  /** Returns a value of a column of strings, or {@code null} for a gap. */
  public @Nullable String getString(int row) {
    int code = ((int[]) values)[row];
    return code < 0 ? null : dictionary.get(code);
  }

  /** Returns a column of the given rows. */
  Column select(int[] rows) {
    Object selected = Array.newInstance(values.getClass().getComponentType(), rows.length);
    var selectedGaps = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      switch (type) {
        case BOOLEAN -> ((boolean[]) selected)[i] = ((boolean[]) values)[row];
        case INT, STRING -> ((int[]) selected)[i] = ((int[]) values)[row];
        case LONG -> ((long[]) selected)[i] = ((long[]) values)[row];
        case FLOAT -> ((float[]) selected)[i] = ((float[]) values)[row];
        case DOUBLE -> ((double[]) selected)[i] = ((double[]) values)[row];
      }
      if (gaps.get(row)) {
        selectedGaps.set(i);
      }
    }
    return new Column(type, selected, selectedGaps, dictionary);
  }

  long memoryBytes() {
    return HeapEstimates.ofArray(values)
        + gaps.size() / Byte.SIZE
        + HeapEstimates.ofStrings(dictionary);
  }
}
