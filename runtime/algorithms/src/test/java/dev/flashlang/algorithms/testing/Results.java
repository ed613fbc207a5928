package dev.flashlang.algorithms.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Turns the result of a program into plain collections, and compares them. */
public final class Results {
  private Results() {}

  /** Returns the ids of a set, in its order. */
  public static <P extends Vertex<P>> List<Long> ids(VertexSet<P> set) {
    return set.stream().map(v -> v.id()).toList();
  }

  /** Returns one column by id. It may hold {@code null}. */
  public static <P extends Vertex<P>, T> Map<Long, T> byId(
      VertexSet<P> set, Function<? super P, ? extends T> column) {
    var values = new TreeMap<Long, T>();
    set.forEach(v -> values.put(v.id(), column.apply(v)));
    return values;
  }

  /** Returns one column by key, in the order of the set. It may hold {@code null}. */
  public static <P extends Vertex<P>, T> Map<String, T> byKey(
      VertexSet<P> set, Function<? super P, ? extends T> column) {
    var values = new LinkedHashMap<String, T>();
    set.forEach(v -> values.put(v.key(), column.apply(v)));
    return values;
  }

  /** Asserts the same keys, and values within a relative error or 1e-13 of the expected ones. */
  public static <K> void assertClose(
      Map<K, ? extends Number> actual, Map<K, ? extends Number> expected, double relativeError) {
    assertThat(actual.keySet().equals(expected.keySet())).as("the same keys").isTrue();
    expected.forEach(
        (key, number) -> {
          double wanted = number.doubleValue();
          double found = actual.get(key).doubleValue();
          double allowed = Double.isFinite(wanted) ? relativeError * Math.abs(wanted) + 1e-13 : 0;
          if (found != wanted && !(Math.abs(found - wanted) <= allowed)) {
            throw new AssertionError("at " + key + ": expected " + wanted + " but was " + found);
          }
        });
  }

  /** Asserts that two labellings put the same keys together, whatever the labels are. */
  public static <K> void assertSamePartition(Map<K, ?> actual, Map<K, ?> expected) {
    assertThat(actual.keySet().equals(expected.keySet())).as("the same keys").isTrue();
    var firstByActual = new HashMap<Object, K>();
    var firstByExpected = new HashMap<Object, K>();
    for (K key : expected.keySet()) {
      assertThat(firstByActual.computeIfAbsent(actual.get(key), label -> key))
          .as("the first member of the class of %s", key)
          .isEqualTo(firstByExpected.computeIfAbsent(expected.get(key), label -> key));
    }
  }
}
