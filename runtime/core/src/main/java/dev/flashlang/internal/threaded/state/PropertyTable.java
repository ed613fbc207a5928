package dev.flashlang.internal.threaded.state;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.engine.column.StaticBinding;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.parallel.ParallelBlocks;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.FlatLists;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Layout;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Slices;
import dev.flashlang.kernel.Stage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one run, and their shadows. One thread at a time changes which arrays they are. A
 * runtime property gets its column when a chain first needs it, and until then has its starting
 * value.
 */
public final class PropertyTable {
  private static final int PARALLEL_VERTICES = 1 << 17;
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final List<Property> properties;
  private final List<Chain> chains;
  private final GraphData graph;
  private final @Nullable Object[] columns;
  private final @Nullable Object[] shadows;
  private final long[] @Nullable [] ranges;
  private final @Nullable Object[] starts;
  private int capacity;

  /**
   * Binds the static properties, and finds the starting values of the others.
   *
   * @throws IllegalArgumentException if a static property finds no column that fits
   */
  public PropertyTable(Program program, GraphData graph) {
    this.graph = graph;
    chains = program.chains();
    properties = program.properties();
    columns = new Object[properties.size()];
    shadows = new Object[properties.size()];
    ranges = new long[properties.size()][];
    starts = new Object[properties.size()];
    capacity = graph.vertexCount();
    Object[] prototypes = new Object[program.classes().size()];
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
                length(property));
      }
    }
  }

  /**
   * Makes the columns that a chain uses, where they are missing.
   *
   * @param overwritten the properties that need no starting value, as it assigns them everywhere
   *     first
   */
  public void prepare(Chain chain, List<Integer> overwritten) {
    var missing = new ArrayList<Integer>();
    addMissing(chain, missing);
    if (capacity >= PARALLEL_VERTICES && !missing.isEmpty()) {
      // Idle workers may as well allocate what other chains will probably need.
      int wanted = Math.max(missing.size(), Pool.threads());
      for (Chain other : chains) {
        addMissing(other, missing);
      }
      missing.subList(Math.min(wanted, missing.size()), missing.size()).clear();
    }
    Object[] made = new Object[missing.size()];
    // Java clears a new array on one thread, so the workers allocate a column each.
    if (capacity >= PARALLEL_VERTICES && made.length > 1) {
      ParallelBlocks.forEach(made.length, 1, (from, to) -> allocate(missing, made, from, to));
    } else {
      allocate(missing, made, 0, made.length);
    }
    for (int i = 0; i < made.length; i++) {
      int property = missing.get(i);
      if (!overwritten.contains(property)) {
        Columns.fillNew(properties.get(property).type(), made[i], starts[property]);
      }
    }
    for (int i = 0; i < made.length; i++) {
      columns[missing.get(i)] = made[i];
    }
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
    Object column = columns[property];
    if (column == null) {
      return starts[property];
    }
    Object value = ValueTypes.get(properties.get(property).type(), column, index);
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

  private void addMissing(Chain chain, List<Integer> missing) {
    for (Stage stage : chain.stages()) {
      addMissing(stage.body(), missing);
      Stage.Push push = stage.push();
      if (push != null) {
        addMissing(push.scatter(), missing);
        addMissing(push.gather(), missing);
      }
    }
  }

  private void addMissing(@Nullable Kernel kernel, List<Integer> missing) {
    if (kernel == null) {
      return;
    }
    var used = new ArrayList<>(kernel.readsOwn());
    used.addAll(kernel.readsOther());
    used.addAll(kernel.writes());
    used.addAll(kernel.shadows());
    for (Message message : kernel.messages()) {
      used.add(message.property());
    }
    for (int property : used) {
      boolean needsColumn = properties.get(property).layout() != Layout.TEMPORARY;
      if (needsColumn && columns[property] == null && !missing.contains(property)) {
        missing.add(property);
      }
    }
  }

  private void allocate(List<Integer> missing, Object[] made, int from, int to) {
    for (int i = from; i < to; i++) {
      Property property = properties.get(missing.get(i));
      made[i] = Columns.allocate(property.type(), length(property));
      if (property.layout() == Layout.FLAT_LISTS) {
        ranges[missing.get(i)] = new long[capacity];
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

  private boolean hasVertexColumn(int property) {
    return properties.get(property).owner() == 0 && columns[property] != null;
  }

  private int length(Property property) {
    return property.owner() == 0 ? capacity : graph.edgeIdCount();
  }
}
