package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.aggregate.Update;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.ValueType;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.util.Objects;

/**
 * A column of primitives that several workers improve at once. Values pass as their bits, those of
 * up to 32 bits widened with their sign.
 */
final class AtomicColumn {
  private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final VarHandle FLOATS = MethodHandles.arrayElementVarHandle(float[].class);
  private static final VarHandle DOUBLES = MethodHandles.arrayElementVarHandle(double[].class);
  private static final VarHandle FLAGS = MethodHandles.arrayElementVarHandle(boolean[].class);

  final int property;
  final ValueType type;
  final Update update;
  final Object array;

  /** Whether its values have an order, as opposed to bits. */
  final boolean isOrdered;

  /** The bits that a negative value has to flip so that it compares as a {@code long}. */
  private final long flippedIfNegative;

  /** All bits, if the greatest value or the fewest bits are the best. */
  private final long flipped;

  /** The bits of a real without its sign. They are above {@link #infinity} for NaN. */
  private final long sizeBits;

  private final long infinity;

  private AtomicColumn(int property, ValueType type, Update update, Object array) {
    this.property = property;
    this.type = type;
    this.update = update;
    this.array = array;
    isOrdered = update == Update.LOWER || update == Update.RAISE;
    flipped = update == Update.RAISE || update == Update.CLEAR_BITS ? -1 : 0;
    sizeBits =
        type == ValueType.DOUBLE ? Long.MAX_VALUE : type == ValueType.FLOAT ? Integer.MAX_VALUE : 0;
    infinity =
        type == ValueType.DOUBLE
            ? Double.doubleToLongBits(Double.POSITIVE_INFINITY)
            : Float.floatToIntBits(Float.POSITIVE_INFINITY);
    if (type == ValueType.DOUBLE) {
      flippedIfNegative = Long.MAX_VALUE;
    } else if (type == ValueType.VERTEX && update == Update.LOWER) {
      // This turns null, which is -1, into the greatest int.
      flippedIfNegative = Integer.MIN_VALUE;
    } else {
      flippedIfNegative = type == ValueType.FLOAT ? Integer.MAX_VALUE : 0;
    }
  }

  /** Returns the column to which a message of a spread goes. */
  static AtomicColumn of(Message message, RunState state) {
    return new AtomicColumn(
        message.property(),
        message.sent(),
        Objects.requireNonNull(Update.of(message.aggregate())),
        state.properties().columns()[message.property()]);
  }

  /** Returns a column like this one, with a copy of the values. */
  AtomicColumn copy() {
    return new AtomicColumn(
        property, type, update, ArrayOps.extended(array, Array.getLength(array)));
  }

  long get(int vertex) {
    if (array instanceof double[] doubles) {
      return Double.doubleToRawLongBits(doubles[vertex]);
    } else if (array instanceof int[] ints) {
      return ints[vertex];
    } else if (array instanceof long[] longs) {
      return longs[vertex];
    } else if (array instanceof float[] floats) {
      return Float.floatToRawIntBits(floats[vertex]);
    }
    return ((boolean[]) array)[vertex] ? 1 : 0;
  }

  /** Loads the values of the first {@code count} of some vertices, with many misses in flight. */
  void gather(int[] vertices, int count, long[] into) {
    if (array instanceof double[] doubles) {
      for (int i = 0; i < count; i++) {
        into[i] = Double.doubleToRawLongBits(doubles[vertices[i]]);
      }
    } else if (array instanceof int[] ints) {
      for (int i = 0; i < count; i++) {
        into[i] = ints[vertices[i]];
      }
    } else if (array instanceof long[] longs) {
      for (int i = 0; i < count; i++) {
        into[i] = longs[vertices[i]];
      }
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = get(vertices[i]);
      }
    }
  }

  /**
   * Moves the messages that beat {@code olds} to the front, and returns their number, or -1 if any
   * is NaN.
   */
  int keepUseful(int[] targets, long[] messages, long[] olds, int count) {
    long negative = flippedIfNegative;
    long flip = flipped;
    long size = sizeBits;
    long infinite = infinity;
    long nan = 0;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long message = messages[i];
      long old = olds[i];
      nan |= infinite - (message & size);
      targets[kept] = targets[i];
      messages[kept] = message;
      if (isOrdered) {
        kept +=
            (message ^ ((message >> 63) & negative) ^ flip)
                    < (old ^ ((old >> 63) & negative) ^ flip)
                ? 1
                : 0;
      } else {
        kept += ((message ^ flip) & ~(old ^ flip)) != 0 ? 1 : 0;
      }
    }
    return nan < 0 ? -1 : kept;
  }

  /** Stores a value, which no other thread may be doing for this vertex. */
  void set(int vertex, long bits) {
    if (array instanceof double[] doubles) {
      doubles[vertex] = Double.longBitsToDouble(bits);
    } else if (array instanceof int[] ints) {
      ints[vertex] = (int) bits;
    } else if (array instanceof long[] longs) {
      longs[vertex] = bits;
    } else if (array instanceof float[] floats) {
      floats[vertex] = Float.intBitsToFloat((int) bits);
    } else {
      ((boolean[]) array)[vertex] = bits != 0;
    }
  }

  /** Applies a message that is not NaN, and returns the value before. */
  long offer(int vertex, long message) {
    long old = get(vertex);
    while (true) {
      long next = improved(old, message);
      long seen = next == old ? old : compareAndExchange(vertex, old, next);
      if (seen == old) {
        return old;
      }
      old = seen;
    }
  }

  /** Returns what a message that is not NaN makes of a value. */
  long improved(long old, long message) {
    if (isOrdered) {
      return rank(message) < rank(old) && !isNaN(old) ? message : old;
    }
    return update == Update.SET_BITS ? old | message : old & message;
  }

  /** Returns a number that is the lower, the better a value of an ordered column is. */
  long rank(long bits) {
    return bits ^ ((bits >> 63) & flippedIfNegative) ^ flipped;
  }

  boolean isNaN(long bits) {
    return (bits & sizeBits) > infinity;
  }

  /** Returns the absolute value, or 0 if the column has no part in {@code arithmetic}. */
  double magnitude(long bits, ValueType arithmetic) {
    if (!isOrdered || type == ValueType.VERTEX) {
      return 0;
    } else if (type == ValueType.INT || type == ValueType.LONG) {
      return Math.abs((double) bits);
    } else if (arithmetic != ValueType.FLOAT) {
      return 0;
    }
    return Math.abs(
        type == ValueType.DOUBLE
            ? Double.longBitsToDouble(bits)
            : Float.intBitsToFloat((int) bits));
  }

  long compareAndExchange(int vertex, long old, long next) {
    if (array instanceof double[] doubles) {
      return Double.doubleToRawLongBits(
          (double)
              DOUBLES.compareAndExchange(
                  doubles, vertex, Double.longBitsToDouble(old), Double.longBitsToDouble(next)));
    } else if (array instanceof int[] ints) {
      return (int) INTS.compareAndExchange(ints, vertex, (int) old, (int) next);
    } else if (array instanceof long[] longs) {
      return (long) LONGS.compareAndExchange(longs, vertex, old, next);
    } else if (array instanceof float[] floats) {
      return Float.floatToRawIntBits(
          (float)
              FLOATS.compareAndExchange(
                  floats,
                  vertex,
                  Float.intBitsToFloat((int) old),
                  Float.intBitsToFloat((int) next)));
    }
    return (boolean) FLAGS.compareAndExchange((boolean[]) array, vertex, old != 0, next != 0)
        ? 1
        : 0;
  }
}
