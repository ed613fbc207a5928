package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.heap.HeapEstimates;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable static property: for each vertex or edge, a value of one type or a gap. */
public final class Column {
  /**
   * What a column holds. Code that treats the types differently either asks these methods, or has a
   * switch expression with no default, so that it stops compiling when a type is added.
   */
  public enum Type {
    BOOLEAN(boolean.class, boolean.class, 1, Arithmetic.NONE, "bool"),
    INT(int.class, int.class, Integer.BYTES, Arithmetic.WHOLE, "byte", "short", "integer"),
    LONG(long.class, long.class, Long.BYTES, Arithmetic.WHOLE),
    FLOAT(float.class, float.class, Float.BYTES, Arithmetic.FRACTIONAL),
    DOUBLE(double.class, double.class, Double.BYTES, Arithmetic.FRACTIONAL),
    STRING(
        String.class,
        int.class,
        Integer.BYTES,
        Arithmetic.NONE,
        "char",
        "date",
        "time",
        "datetime",
        "localtime",
        "localdatetime",
        "duration",
        "point");

    private enum Arithmetic {
      NONE,
      WHOLE,
      FRACTIONAL
    }

    private static final Type[] ALL = values();

    private final Class<?> javaType;
    private final Class<?> elementType;
    private final int elementBytes;
    private final Arithmetic arithmetic;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> aliases;

    /**
     * Describes a type.
     *
     * @param javaType the type of one value
     * @param elementType the type of the elements of {@link Column#array}
     * @param aliases what files call the type, beside its own name
     */
    Type(
        Class<?> javaType,
        Class<?> elementType,
        int elementBytes,
        Arithmetic arithmetic,
        String... aliases) {
      this.javaType = javaType;
      this.elementType = elementType;
      this.elementBytes = elementBytes;
      this.arithmetic = arithmetic;
      this.aliases = List.of(aliases);
    }

    /** Returns the type that a table's heading or a GraphML key means by a name, if any. */
    public static @Nullable Type named(String name) {
      String word = name.strip().toLowerCase(Locale.ROOT);
      for (Type type : ALL) {
        if (type.toString().equals(word) || type.aliases.contains(word)) {
          return type;
        }
      }
      return null;
    }

    /** Returns the first type that holds a value, if any does. */
    static @Nullable Type of(Object value) {
      for (Type type : ALL) {
        if (type.holds(value)) {
          return type;
        }
      }
      return null;
    }

    /** Returns the type of one value: a primitive, or {@code String}. */
    public Class<?> javaType() {
      return javaType;
    }

    public boolean isNumber() {
      return arithmetic != Arithmetic.NONE;
    }

    public boolean isWhole() {
      return arithmetic == Arithmetic.WHOLE;
    }

    /** Returns the type of a column that has values of both types, if they can share one. */
    @Nullable Type widen(Type other) {
      if (other == this) {
        return this;
      }
      if (!isNumber() || !other.isNumber()) {
        return null;
      }
      return isWhole() && other.isWhole() ? LONG : DOUBLE;
    }

    /** Returns an array of zeros, of the kind that {@link Column#array} is. */
    Object newArray(int length) {
      return Array.newInstance(elementType, length);
    }

    private boolean holds(Object value) {
      return switch (this) {
        case BOOLEAN -> value instanceof Boolean;
        case INT -> value instanceof Integer || value instanceof Short || value instanceof Byte;
        case LONG ->
            value instanceof Long
                || (value instanceof BigInteger big && big.bitLength() < Long.SIZE);
        case FLOAT -> value instanceof Float;
        case DOUBLE -> value instanceof Number;
        case STRING -> value instanceof CharSequence || value instanceof Character;
      };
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

  /** Returns the strings of the column, each once. In a view, some may be in no row. */
  public List<String> dictionary() {
    return dictionary;
  }

  /** Returns a value in the box of the column's type, or {@code null} for a gap. */
  public @Nullable Object get(int row) {
    if (isGap(row)) {
      return null;
    }
    return switch (type) {
      case BOOLEAN, INT, LONG, FLOAT, DOUBLE -> Array.get(values, row);
      case STRING -> getString(row);
    };
  }

  /** Returns a value of a column of strings, or {@code null} for a gap. */
  public @Nullable String getString(int row) {
    int code = ((int[]) values)[row];
    return code < 0 ? null : dictionary.get(code);
  }

  /** Returns a column of the given rows. */
  Column select(int[] rows) {
    Object selected = type.newArray(rows.length);
    IntConsumer copy =
        switch (type) {
          case BOOLEAN -> i -> ((boolean[]) selected)[i] = ((boolean[]) values)[rows[i]];
          case INT, STRING -> i -> ((int[]) selected)[i] = ((int[]) values)[rows[i]];
          case LONG -> i -> ((long[]) selected)[i] = ((long[]) values)[rows[i]];
          case FLOAT -> i -> ((float[]) selected)[i] = ((float[]) values)[rows[i]];
          case DOUBLE -> i -> ((double[]) selected)[i] = ((double[]) values)[rows[i]];
        };
    var selectedGaps = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      copy.accept(i);
      if (gaps.get(rows[i])) {
        selectedGaps.set(i);
      }
    }
    return new Column(type, selected, selectedGaps, dictionary);
  }

  long memoryBytes() {
    return (long) size() * type.elementBytes
        + gaps.size() / Byte.SIZE
        + HeapEstimates.ofStrings(dictionary);
  }
}
