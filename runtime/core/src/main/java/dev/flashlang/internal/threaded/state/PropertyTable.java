package dev.flashlang.internal.threaded.state;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.engine.column.StaticBinding;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.parallel.ParallelBlocks;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.FlatLists;
import dev.flashlang.kernel.Layout;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Slices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one run, and their shadows. One thread at a time changes which arrays they are.
 */
public final class PropertyTable {
  private static final int PARALLEL_VERTICES = 1 << 17;
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final List<Property> properties;
  private final Object[] columns;
  private final @Nullable Object[] shadows;
  private final long[] @Nullable [] ranges;
  private final @Nullable Object[] starts;

  /** Whether the runtime properties have their starting values, which waits for the first stage. */
  private volatile boolean isFilled;

  private int capacity;

  /**
   * Binds the static properties, and allocates the columns of the others.
   *
   * @throws IllegalArgumentException if a static property finds no column that fits
   */
  public PropertyTable(Program program, GraphData graph) {
    properties = program.properties();
    columns = new Object[properties.size()];
    shadows = new Object[properties.size()];
    capacity = graph.vertexCount();
    Object[] prototypes = new Object[program.classes().size()];
    starts = new Object[columns.length];
    ranges = new long[columns.length][];
    for (int owner = 0; owner < prototypes.length; owner++) {
      prototypes[owner] = program.factory().apply(owner);
    }
    for (int i = 0; i < columns.length; i++) {
      Property property = properties.get(i);
      if (property.column() == null) {
        int index = i;
        starts[i] =
            ValueTypes.startingValue(
                property.type(), () -> program.getter().get(prototypes[property.owner()], index));
      } else {
        columns[i] =
            StaticBinding.bind(
                property,
                program.classes().get(property.owner()),
                property.owner() == 0 ? graph.vertexColumns() : graph.edgeColumns(),
                length(property, graph));
      }
    }
    // Java clears a new array on one thread, so the workers allocate a column each.
    if (capacity >= PARALLEL_VERTICES) {
      ParallelBlocks.forEach(columns.length, 1, (from, to) -> allocate(from, to, graph));
    } else {
      allocate(0, columns.length, graph);
    }
  }

  public boolean isFilled() {
    return isFilled;
  }

  /** Gives the runtime properties their starting values, but for those about to be overwritten. */
  public void fill(List<Integer> overwritten) {
    for (int i = 0; i < columns.length; i++) {
      Property property = properties.get(i);
      if (property.column() == null
          && property.layout() != Layout.TEMPORARY
          && !overwritten.contains(i)) {
        Columns.fillNew(property.type(), columns[i], starts[i]);
      }
    }
    isFilled = true;
  }

  /** Returns the columns by property. The outer array stays the same for the whole run. */
  public Object[] columns() {
    return columns;
  }

  /** Returns the shadows by property. The outer array stays the same for the whole run. */
  public @Nullable Object[] shadows() {
    return shadows;
  }

  /** Returns the ranges of a property whose lists may share arrays. */
  public long @Nullable [] ranges(int property) {
    return ranges[property];
  }

  /** Returns one value, boxed as {@link ValueTypes#get} does. */
  public @Nullable Object get(int property, int index) {
    Property described = properties.get(property);
    boolean hasValues =
        described.column() != null || (isFilled && described.layout() != Layout.TEMPORARY);
    if (!hasValues) {
      return starts[property];
    }
    Object value = ValueTypes.get(described.type(), columns[property], index);
    return ranges[property] != null && value instanceof int[] array
        ? Slices.toArray(
            array,
            FlatLists.from(ranges[property], index),
            FlatLists.to(array, ranges[property], index))
        : value;
  }

  /** Gives a vertex property a shadow, whose contents are arbitrary. */
  public void needShadow(int property) {
    if (shadows[property] == null) {
      shadows[property] = Columns.allocate(properties.get(property).type(), capacity);
    }
  }

  /** Commits a shadow that was filled for every vertex. */
  public void swap(int property) {
    Object column = columns[property];
    columns[property] = shadows[property];
    shadows[property] = column;
  }

  /** Adds a vertex for each of {@code models}, from {@code first} on, with the model's values. */
  public void append(int first, int[] models) {
    if (models.length > capacity - first) {
      grow(Math.addExact(first, models.length));
    }
    for (int property = 0; property < columns.length; property++) {
      if (hasVertexColumn(property)) {
        ArrayOps.gatherInto(columns[property], models, 0, columns[property], first);
      }
    }
  }

  /** Copies every vertex column, so that the graph's own arrays are never written. */
  private void grow(int needed) {
    capacity = (int) Math.max(needed, Math.min(MAX_LENGTH, needed + needed / 8L + 64));
    if (capacity >= PARALLEL_VERTICES) {
      ParallelBlocks.forEachUninterruptibly(columns.length, 1, this::extend);
    } else {
      extend(0, columns.length);
    }
  }

  private void extend(int from, int to) {
    for (int property = from; property < to; property++) {
      if (hasVertexColumn(property)) {
        shadows[property] = null;
        columns[property] = ArrayOps.extended(columns[property], capacity);
      }
    }
  }

  private void allocate(int from, int to, GraphData graph) {
    for (int index = from; index < to; index++) {
      Property property = properties.get(index);
      if (property.column() == null) {
        columns[index] =
            Columns.allocate(
                property.type(),
                property.layout() == Layout.TEMPORARY ? 0 : length(property, graph));
      }
      if (property.layout() == Layout.FLAT_LISTS) {
        ranges[index] = new long[capacity];
      }
    }
  }

  private boolean hasVertexColumn(int property) {
    return properties.get(property).owner() == 0
        && properties.get(property).layout() != Layout.TEMPORARY;
  }

  private static int length(Property property, GraphData graph) {
    return property.owner() == 0 ? graph.vertexCount() : graph.edgeIdCount();
  }
}
