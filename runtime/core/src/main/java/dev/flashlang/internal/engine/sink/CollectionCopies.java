package dev.flashlang.internal.engine.sink;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes a collection or a map of the JDK again from copies of its elements, with its class and its
 * order. A view, whose class has no public name, becomes an unmodifiable collection, or a tree if
 * it is sorted.
 */
@SuppressWarnings("JdkObsolete") // a copy has the class of its original
final class CollectionCopies {
  private static final int DEFAULT_CAPACITY = 16;

  /** The largest hash table that is tried for the sake of a few elements. */
  private static final int SPARSE_CAPACITY = 1 << 10;

  private static final Map<Class<?>, Function<List<Object>, Collection<Object>>> COLLECTIONS =
      Map.of(
          ArrayList.class, ArrayList::new,
          LinkedList.class, LinkedList::new,
          ArrayDeque.class, ArrayDeque::new,
          Vector.class, Vector::new,
          Stack.class, elements -> filled(new Stack<>(), elements),
          CopyOnWriteArrayList.class, CopyOnWriteArrayList::new,
          LinkedHashSet.class, LinkedHashSet::new,
          HashSet.class,
              elements ->
                  inOrder(elements, size -> filled(new HashSet<>(size), elements), set -> set));

  private CollectionCopies() {}

  /** Returns a collection like {@code model} of {@code elements}, or {@code null} if it cannot. */
  @SuppressWarnings("unchecked") // the elements are like those of the model
  static @Nullable Collection<?> of(Collection<?> model, List<Object> elements) {
    Class<?> type = model.getClass();
    Function<List<Object>, Collection<Object>> factory = COLLECTIONS.get(type);
    if (factory != null) {
      return factory.apply(elements);
    }
    boolean isView = !Modifier.isPublic(type.getModifiers());
    if (type == TreeSet.class || (isView && model instanceof SortedSet)) {
      return filled(new TreeSet<>(((SortedSet<Object>) model).comparator()), elements);
    }
    if (type == ConcurrentHashMap.KeySetView.class) {
      return filled(ConcurrentHashMap.newKeySet(), elements);
    }
    if (type == PriorityQueue.class) {
      return filled(new PriorityQueue<>(((PriorityQueue<Object>) model).comparator()), elements);
    }
    if (model instanceof EnumSet<?> constants) {
      return constants.clone();
    }
    if (!isView || model instanceof Queue) {
      return null;
    }
    if (isFixed(type) && isSame(model, elements)) {
      return model;
    }
    if (model instanceof List) {
      return type == elements.getClass() ? elements : Collections.unmodifiableList(elements);
    }
    if (!(model instanceof Set)) {
      return Collections.unmodifiableCollection(elements);
    }
    // A set that compares by identity may hold equal elements.
    var set = new LinkedHashSet<>(elements);
    return set.size() == elements.size() ? Collections.unmodifiableSet(set) : null;
  }

  /** Returns a map like {@code model} with these entries, or {@code null} if it cannot. */
  @SuppressWarnings("unchecked") // the entries are like those of the model
  static @Nullable Map<?, ?> of(Map<?, ?> model, List<Object> keys, List<Object> values) {
    Class<?> type = model.getClass();
    if (keys.size() != values.size()) {
      return null;
    }
    if (type == HashMap.class) {
      return inOrder(keys, size -> filled(new HashMap<>(size), keys, values), Map::keySet);
    }
    if (type == LinkedHashMap.class) {
      return filled(new LinkedHashMap<>(), keys, values);
    }
    if (type == ConcurrentHashMap.class) {
      return filled(new ConcurrentHashMap<>(), keys, values);
    }
    boolean isView = !Modifier.isPublic(type.getModifiers());
    if (type == TreeMap.class || (isView && model instanceof SortedMap)) {
      return filled(new TreeMap<>(((SortedMap<Object, ?>) model).comparator()), keys, values);
    }
    if (type == EnumMap.class) {
      Map<?, ?> clone = ((EnumMap<?, ?>) model).clone();
      return filled((Map<Object, Object>) clone, keys, values);
    }
    if (!isView) {
      return null;
    }
    if (isFixed(type) && isSame(model.keySet(), keys) && isSame(model.values(), values)) {
      return model;
    }
    Map<Object, Object> map = filled(new LinkedHashMap<>(), keys, values);
    return map.size() == keys.size() ? Collections.unmodifiableMap(map) : null;
  }

  /** Returns whether this is a class of {@code List.of}, {@code Set.of} or {@code Map.of}. */
  private static boolean isFixed(Class<?> type) {
    return type.getName().startsWith("java.util.ImmutableCollections$");
  }

  /** The order of a hash table depends on its capacity, which it does not tell. */
  private static <T> T inOrder(
      List<Object> keys, IntFunction<T> withCapacity, Function<T, Collection<?>> keysOf) {
    T usual = withCapacity.apply(DEFAULT_CAPACITY);
    T copy = usual;
    long largest = Math.max(SPARSE_CAPACITY, 4L * keys.size());
    for (int capacity = Math.max(1, Integer.highestOneBit(keys.size()));
        !isSame(keysOf.apply(copy), keys);
        capacity *= 2) {
      if (capacity > largest) {
        return usual;
      }
      copy = withCapacity.apply(capacity);
    }
    return copy;
  }

  private static boolean isSame(Collection<?> collection, List<Object> elements) {
    Iterator<Object> expected = elements.iterator();
    for (Object element : collection) {
      if (!expected.hasNext() || expected.next() != element) {
        return false;
      }
    }
    return true;
  }

  private static Collection<Object> filled(Collection<Object> empty, List<Object> elements) {
    empty.addAll(elements);
    return empty;
  }

  private static Map<Object, Object> filled(
      Map<Object, Object> map, List<Object> keys, List<Object> values) {
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }
}
