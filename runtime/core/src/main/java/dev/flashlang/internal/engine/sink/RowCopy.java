package dev.flashlang.internal.engine.sink;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies one row, so that the code that wrote it may go on to change what is in it. It copies
 * arrays, {@code StringBuilder}, {@code BitSet} and the JDK's collections, at any depth.
 */
public final class RowCopy {
  private static final int DEEPEST = 64;

  private static final Set<Class<?>> IMMUTABLE_CLASSES =
      Set.of(
          String.class,
          Boolean.class,
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class);

  private static final ClassValue<Boolean> IMMUTABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.isRecord()
              ? Stream.of(type.getRecordComponents()).allMatch(part -> isValue(part.getType()))
              : isValue(type);
        }
      };

  /** Each container that lies inside another, with its copy; itself while that is being made. */
  private @Nullable IdentityHashMap<Object, Object> nested;

  private int depth;
  private boolean complete = true;

  /** Returns whether a clone of the array is a complete copy. */
  public static boolean holdsOnlyImmutables(@Nullable Object @Nullable [] row) {
    if (row == null) {
      return false;
    }
    for (Object cell : row) {
      if (!isImmutable(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the copy of a row. An object that cannot be copied stays in it as it is. */
  public @Nullable Object[] of(@Nullable Object[] row) {
    return row == null ? row : copyAll(row.clone());
  }

  /** Returns whether nothing in the copy can be changed through the original. */
  public boolean isComplete() {
    return complete;
  }

  private static boolean isImmutable(@Nullable Object cell) {
    return cell == null
        || cell instanceof Long
        || cell instanceof String
        || cell instanceof Integer
        || cell instanceof Double
        || IMMUTABLE.get(cell.getClass());
  }

  private static boolean isValue(Class<?> type) {
    return type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || IMMUTABLE_CLASSES.contains(type);
  }

  private @Nullable Object[] copyAll(@Nullable Object[] cells) {
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (cell != null && !isImmutable(cell)) {
        Object copy = copyOnce(cell);
        // The copy of a view has another class, which an array of such views cannot hold.
        cells[i] = cells.getClass().getComponentType().isInstance(copy) ? copy : keep(cell);
      }
    }
    return cells;
  }

  private Object copyOnce(Object cell) {
    if (depth == 0) {
      return descend(cell);
    }
    if (nested == null) {
      nested = new IdentityHashMap<>();
    }
    Object known = nested.putIfAbsent(cell, cell);
    if (known != null || depth == DEEPEST) {
      return known == null || known == cell ? keep(cell) : known;
    }
    Object copy = descend(cell);
    nested.put(cell, copy);
    return copy;
  }

  private Object descend(Object cell) {
    depth++;
    Object copy = copy(cell);
    depth--;
    return copy == null ? keep(cell) : copy;
  }

  private Object keep(Object cell) {
    complete = false;
    return cell;
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // a copy has the class of its original
  private @Nullable Object copy(Object cell) {
    Class<?> type = cell.getClass();
    if (cell instanceof Object[] array) {
      return copyAll(array.clone());
    }
    if (type.isArray()) {
      int length = Array.getLength(cell);
      Object copy = Array.newInstance(type.getComponentType(), length);
      System.arraycopy(cell, 0, copy, 0, length);
      return copy;
    }
    if (cell instanceof StringBuilder text) {
      return new StringBuilder(text);
    }
    if (type == BitSet.class) {
      return ((BitSet) cell).clone();
    }
    if (!type.getName().startsWith("java.util.")) {
      return null;
    }
    if (cell instanceof Collection<?> collection) {
      return CollectionCopies.of(collection, elementsOf(collection));
    }
    return cell instanceof Map<?, ?> map
        ? CollectionCopies.of(map, elementsOf(map.keySet()), elementsOf(map.values()))
        : null;
  }

  private List<@Nullable Object> elementsOf(Collection<?> collection) {
    return Arrays.asList(copyAll(collection.toArray()));
  }
}
