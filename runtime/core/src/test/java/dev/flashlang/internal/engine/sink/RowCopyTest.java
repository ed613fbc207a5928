package dev.flashlang.internal.engine.sink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowCopyTest {
  static Stream<Collection<Integer>> collections() {
    List<Integer> numbers = List.of(17, 2, 33, 8);
    var sparse = new HashSet<Integer>(256);
    sparse.addAll(numbers);
    var descending = new TreeSet<Integer>(Comparator.reverseOrder());
    descending.addAll(numbers);
    return Stream.of(
        new ArrayList<>(numbers),
        new ArrayDeque<>(numbers),
        new HashSet<>(numbers),
        new LinkedHashSet<>(numbers),
        new PriorityQueue<>(numbers),
        sparse,
        descending);
  }

  @ParameterizedTest
  @MethodSource("collections")
  void collectionKeepsItsClassAndOrder(Collection<Integer> original) {
    String before = original.toString();
    var copy = new RowCopy();

    Object cell = copy.of(new Object[] {original})[0];
    original.clear();

    assertThat(cell).hasSameClassAs(original).hasToString(before);
    assertThat(copy.isComplete()).isTrue();
  }

  @Test
  void viewIsCutOffFromItsCollection() {
    var map = new HashMap<>(Map.of("key", new StringBuilder("old")));

    Object[] row =
        new RowCopy().of(new Object[] {map, map.values(), Collections.unmodifiableMap(map)});
    map.values().forEach(text -> text.append("er"));
    map.clear();

    assertThat(Arrays.toString(row)).isEqualTo("[{key=old}, [old], {key=old}]");
  }

  @Test
  void sortedAndConcurrentViewsAreCutOffToo() {
    var sorted = new TreeMap<>(Map.of(1, "a", 2, "b"));
    var concurrent = new ConcurrentHashMap<>(Map.of(3, "c"));

    Object[] row =
        new RowCopy()
            .of(new Object[] {sorted.descendingKeySet(), sorted.headMap(2), concurrent.keySet()});
    sorted.clear();
    concurrent.clear();

    assertThat(Arrays.toString(row)).isEqualTo("[[2, 1], {1=a}, [3]]");
  }

  @Test
  void cycleOrUnknownObjectLeavesTheCopyIncomplete() {
    Object[] cycle = new Object[2];
    Arrays.fill(cycle, cycle);

    for (Object cell : List.of(cycle, List.of(new AtomicInteger()))) {
      var copy = new RowCopy();
      copy.of(new Object[] {cell});
      assertThat(copy.isComplete()).isFalse();
    }
  }
}
