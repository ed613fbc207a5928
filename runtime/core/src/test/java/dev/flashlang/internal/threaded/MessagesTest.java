package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
  /** Enough for three buckets. */
  private static final int VERTICES = 8400;

  private static final int TARGET_STRIDE = 7;
  private static final int MESSAGES_EACH = 2;
  private static final Graph GRAPH = Script.isolated(VERTICES);

  static Stream<Arguments> aggregates() {
    List<Arguments> cases = new ArrayList<>();
    for (String name :
        List.of("MIN", "MAX", "SUM", "FIRST", "MODE", "LOWER", "RAISE", "ADD", "SUBTRACT")) {
      for (String type : List.of("INT", "LONG", "FLOAT", "DOUBLE", "OBJECT")) {
        cases.add(Arguments.of(Aggregate.valueOf(name), ValueType.valueOf(type)));
      }
    }
    for (String name : List.of("FIRST", "MODE")) {
      cases.add(Arguments.of(Aggregate.valueOf(name), ValueType.BOOLEAN));
    }
    for (String name : List.of("AND", "OR", "CLEAR_BITS", "SET_BITS")) {
      for (String type : List.of("BOOLEAN", "INT", "LONG")) {
        cases.add(Arguments.of(Aggregate.valueOf(name), ValueType.valueOf(type)));
      }
    }
    for (String name : List.of("SET", "LIST")) {
      cases.add(Arguments.of(Aggregate.valueOf(name), ValueType.OBJECT));
      cases.add(Arguments.of(Aggregate.valueOf(name), ValueType.VERTEX));
    }
    cases.add(Arguments.of(Aggregate.REDUCE, ValueType.OBJECT));
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("aggregates")
  void messagesAreAggregatedInSenderOrder(Aggregate aggregate, ValueType sent) {
    for (Setting setting : Setting.values()) {
      setting.apply(() -> check(aggregate, sent, false));
    }
  }

  @ParameterizedTest
  @MethodSource("aggregates")
  void foldedMessagesGiveTheSameAggregates(Aggregate aggregate, ValueType sent) {
    Setting.SHARED.apply(() -> check(aggregate, sent, true));
  }

  @ParameterizedTest
  @EnumSource
  void sendersAndCombinersSeeTheStateBeforeTheOperator(Setting setting) {
    var script = new Script();
    int count = script.property("count", ValueType.INT, 5);
    int folded = script.property("folded", ValueType.LONG, 0L);
    script.combineWith(
        (combiner, left, right, frame) ->
            (Integer) left + (Integer) right + ((int[]) frame.column(count))[0]);
    Script.Draft body =
        script
            .action(
                (frame, v) -> {
                  frame.outbox(0).send(0, ((int[]) frame.column(count))[0]);
                  frame.outbox(1).send(VERTICES - 1, (Object) 1);
                })
            .mails(count, Aggregate.SUM)
            .sends(new Message(folded, Aggregate.REDUCE, ValueType.OBJECT, 0, false));
    int chain = script.chain(Script.stage(body, Ending.SET));
    setting.apply(
        () -> {
          VertexSet<Probe> all = Script.run(script.start(GRAPH), chain);
          assertThat(all.first().get(count)).isEqualTo(5 * VERTICES);
          assertThat(all.vertex(VERTICES - 1).get(folded)).isEqualTo(6L * VERTICES - 5);
        });
  }

  @Test
  void anOpenedTargetGetsTheEmptyCollection() {
    var script = new Script();
    int words = script.property("words", ValueType.OBJECT, Set.of("old"));
    Script.Draft body =
        script
            .action(
                (frame, v) -> {
                  if (v < 2) {
                    frame.outbox(0).open(v);
                  } else {
                    frame.outbox(0).send(1, "new");
                  }
                })
            .mails(words, Aggregate.SET);
    int chain = script.chain(Script.stage(body, Ending.SET));

    VertexSet<Probe> all = Script.run(script.start(Script.isolated(3)), chain);

    assertThat(Script.column(all, words)).containsExactly(Set.of(), Set.of("new"), Set.of("old"));
  }

  private static void check(Aggregate aggregate, ValueType sent, boolean folded) {
    var random = new Random(aggregate.ordinal());
    int[] targets = new int[VERTICES * MESSAGES_EACH];
    Object[] messages = new Object[targets.length];
    Map<Integer, List<Object>> received = new HashMap<>();
    for (int i = 0; i < targets.length; i++) {
      int spread = random.nextInt(VERTICES / TARGET_STRIDE) * TARGET_STRIDE;
      targets[i] = folded ? i / MESSAGES_EACH : spread;
      messages[i] = message(sent, random);
      received.computeIfAbsent(targets[i], unused -> new ArrayList<>()).add(messages[i]);
    }
    var script = new Script();
    boolean isList = sent == ValueType.VERTEX;
    Object old = isList ? List.of() : message(sent, random);
    int property = script.property("value", isList ? ValueType.VERTICES : sent, old);
    script.combineWith((combiner, left, right, frame) -> (Double) left / 2 - (Double) right);
    Script.Draft body =
        script
            .action(
                (frame, v) -> {
                  for (int i = v * MESSAGES_EACH; i < (v + 1) * MESSAGES_EACH; i++) {
                    send(frame.outbox(0), targets[i], sent, messages[i]);
                  }
                  if (folded) {
                    frame.outbox(0).flush();
                  }
                })
            .sends(new Message(property, aggregate, sent, 0, folded));
    int chain = script.chain(Script.stage(body, Ending.SET));

    // The second round finds whatever the first left in the buffers.
    VertexSet<Probe> all = Script.run(Script.run(script.start(GRAPH), chain), chain);

    List<Object> expected = new ArrayList<>();
    for (int v = 0; v < VERTICES; v++) {
      Object value = old;
      for (int round = 0; round < 2 && received.containsKey(v); round++) {
        value = aggregate(aggregate, isList, value, received.get(v));
      }
      expected.add(value);
    }
    assertThat(Script.column(all, property).stream().map(MessagesTest::plain).toList())
        .isEqualTo(expected);
  }

  private static Object message(ValueType type, Random random) {
    double real = (random.nextInt(7) - 3) * Math.pow(10, 8 * random.nextInt(3)) / 3;
    return switch (type) {
      case BOOLEAN -> random.nextInt(4) > 0;
      case INT -> random.nextInt(9) - 4;
      case VERTEX -> random.nextInt(9);
      case LONG -> (random.nextInt(9) - 4L) << 33;
      case FLOAT -> (float) real;
      default -> real;
    };
  }

  private static void send(Outbox outbox, int target, ValueType type, Object message) {
    switch (type) {
      case BOOLEAN -> outbox.send(target, (Boolean) message ? 1 : 0);
      case INT, VERTEX -> outbox.send(target, (int) message);
      case LONG -> outbox.send(target, (long) message);
      case FLOAT -> outbox.send(target, Float.floatToRawIntBits((Float) message));
      case DOUBLE -> outbox.send(target, Double.doubleToRawLongBits((Double) message));
      default -> outbox.send(target, message);
    }
  }

  @SuppressWarnings("unchecked") // all messages are boxes
  private static Object aggregate(
      Aggregate aggregate, boolean sorted, Object old, List<Object> received) {
    Comparator<Object> natural = (left, right) -> ((Comparable<Object>) left).compareTo(right);
    Stream<Object> all = sorted ? received.stream().sorted() : received.stream();
    return switch (aggregate) {
      case MIN -> Collections.min(received, natural);
      case MAX -> Collections.max(received, natural);
      case AND -> all.reduce(MessagesTest::and).orElseThrow();
      case OR -> all.reduce(MessagesTest::or).orElseThrow();
      case LOWER -> Collections.min(List.of(old, Collections.min(received, natural)), natural);
      case RAISE -> Collections.max(List.of(old, Collections.max(received, natural)), natural);
      case ADD -> plus(old, all.reduce(MessagesTest::plus).orElseThrow());
      case SUBTRACT -> minus(old, all.reduce(MessagesTest::plus).orElseThrow());
      case CLEAR_BITS -> all.reduce(old, MessagesTest::and);
      case SET_BITS -> all.reduce(old, MessagesTest::or);
      case FIRST, ASSIGN -> received.get(0);
      case SUM -> all.reduce(MessagesTest::plus).orElseThrow();
      case REDUCE -> all.reduce((left, right) -> (Double) left / 2 - (Double) right).orElseThrow();
      case SET -> all.distinct().toList();
      case LIST -> all.toList();
      case MODE ->
          Collections.min(
              received,
              Comparator.comparingInt(value -> -Collections.frequency(received, value))
                  .thenComparing(natural));
    };
  }

  private static Object plus(Object left, Object right) {
    if (left instanceof Integer whole) {
      return whole + (Integer) right;
    }
    if (left instanceof Long whole) {
      return whole + (Long) right;
    }
    if (left instanceof Float real) {
      return real + (Float) right;
    }
    return (Double) left + (Double) right;
  }

  private static Object minus(Object left, Object right) {
    if (left instanceof Integer whole) {
      return whole - (Integer) right;
    }
    if (left instanceof Long whole) {
      return whole - (Long) right;
    }
    if (left instanceof Float real) {
      return real - (Float) right;
    }
    return (Double) left - (Double) right;
  }

  private static Object and(Object left, Object right) {
    if (left instanceof Boolean flag) {
      return flag && (Boolean) right;
    }
    if (left instanceof Integer whole) {
      return whole & (Integer) right;
    }
    return (Long) left & (Long) right;
  }

  private static Object or(Object left, Object right) {
    if (left instanceof Boolean flag) {
      return flag || (Boolean) right;
    }
    if (left instanceof Integer whole) {
      return whole | (Integer) right;
    }
    return (Long) left | (Long) right;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Vertices<?> vertices) {
      List<Integer> ids = new ArrayList<>();
      vertices.forEach(vertex -> ids.add((int) vertex.id()));
      return ids;
    }
    return value instanceof Collection<?> collection ? List.copyOf(collection) : value;
  }
}
