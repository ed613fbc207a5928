package dev.flashlang.internal.threaded.direct;

import static dev.flashlang.kernel.Descriptions.kernel;
import static dev.flashlang.kernel.Descriptions.message;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.ColumnFrame;
import dev.flashlang.kernel.Descriptions;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DirectMessagesTest {
  private static final int LIMIT = 3000;
  private static final int SLOTS = 7;
  private static final int SENDS = 4000;
  private static final double[] REALS = {
    Double.NEGATIVE_INFINITY, -2.5, -0.0, 0.0, 1, 3.25, Double.POSITIVE_INFINITY, Double.NaN
  };
  private static final Set<Aggregate> REPLACING =
      Set.of(Aggregate.MIN, Aggregate.MAX, Aggregate.SUM, Aggregate.AND, Aggregate.OR);

  private final DirectMessages messages = new DirectMessages();

  static Stream<Arguments> aggregates() {
    return Stream.of(
            cases("MIN MAX LOWER RAISE", "INT LONG FLOAT DOUBLE"),
            cases("SUM ADD SUBTRACT", "INT LONG"),
            cases("AND OR CLEAR_BITS SET_BITS", "BOOLEAN INT LONG"))
        .flatMap(cases -> cases);
  }

  @ParameterizedTest
  @MethodSource("aggregates")
  void workersThatSendAtOnceGiveWhatOneLoopDoes(Aggregate aggregate, ValueType type) {
    var random = new Random(1);
    WithThreads.each(
        () -> {
          check(aggregate, type, Ending.SET, random);
          // The next scatters find the cells as one of another width has left them.
          check(Aggregate.MAX, ValueType.INT, Ending.SET, random);
          check(aggregate, type, Ending.SPREAD, random);
          check(Aggregate.MIN, ValueType.LONG, Ending.SET, random);
        });
  }

  @Test
  void noIncrementIsLostWhenAllWorkersMeetAtOneTarget() {
    long[] column = new long[1];
    messages.begin(stage(Ending.SET, message(0, Aggregate.SUM, ValueType.LONG)), 1, SLOTS);
    WithThreads.exactly(
        SLOTS,
        () ->
            Pool.forEach(
                SLOTS,
                slot -> {
                  Outbox outbox = messages.outboxes(slot)[0];
                  for (int i = 0; i < 200_000; i++) {
                    outbox.send(0, 1L);
                  }
                  messages.close(slot, slot);
                }));

    assertThat(deliver(column)).containsExactly(0);
    assertThat(column).containsExactly(SLOTS * 200_000L);
  }

  @Test
  void aDiscardedScatterLeavesNothingForTheNext() {
    int[] column = new int[LIMIT];
    Stage stage = stage(Ending.SET, message(0, Aggregate.SUM, ValueType.INT));
    messages.begin(stage, LIMIT, 1);
    messages.outboxes(0)[0].send(5, 40);
    messages.close(0, 0);
    messages.outboxes(0)[0].send(6, 40);
    messages.discard();

    messages.begin(stage, LIMIT, 1);
    messages.outboxes(0)[0].send(5, 2);
    messages.close(0, 0);

    assertThat(deliver(column)).containsExactly(5);
    assertThat(column[5]).isEqualTo(2);
  }

  @Test
  void aScatterWithoutMessagesReachesEachTargetOnce() {
    messages.begin(stage(Ending.SET), LIMIT, 2);
    messages.outboxes(0)[1].send(9, 0);
    messages.outboxes(1)[1].send(9, 0);
    messages.outboxes(1)[1].send(4, 0);
    messages.close(0, 0);
    messages.close(1, 1);

    assertThat(deliver(new int[0])).containsExactlyInAnyOrder(4, 9);
  }

  @Test
  void itTakesOnlyAScatterThatNothingCanObserveWithAtMostOneMessage() {
    Program program = Descriptions.program(ValueType.INT);
    Message min = message(0, Aggregate.MIN, ValueType.INT);
    Message first = message(0, Aggregate.FIRST, ValueType.INT);

    assertThat(List.of(stage(Ending.SET), stage(Ending.SET, min), stage(Ending.SPREAD, min)))
        .allMatch(stage -> DirectMessages.canTake(stage, program));
    assertThat(
            List.of(
                stage(Ending.EDGES),
                stage(Ending.SET, first),
                stage(Ending.SET, min, min),
                stage(Ending.SET, Purity.TOTAL, -1, min),
                stage(Ending.SET, Purity.OPAQUE, 0, min)))
        .noneMatch(stage -> DirectMessages.canTake(stage, program));
  }

  private void check(Aggregate aggregate, ValueType type, Ending ending, Random random) {
    Object column = Columns.allocate(type, LIMIT);
    List<Object> expected = new ArrayList<>();
    for (int v = 0; v < LIMIT; v++) {
      expected.add(value(type, random));
      Array.set(column, v, expected.get(v));
    }
    int[] targets = random.ints(SENDS, 0, LIMIT).toArray();
    int[] reports = random.ints(SENDS, 0, LIMIT / 2).toArray();
    Object[] sent = Stream.generate(() -> value(type, random)).limit(SENDS).toArray();
    Map<Integer, Object> values = new TreeMap<>();
    for (int i = 0; i < SENDS; i++) {
      if (!REPLACING.contains(aggregate)) {
        values.putIfAbsent(targets[i], expected.get(targets[i]));
      }
      values.merge(targets[i], sent[i], (kept, next) -> step(aggregate, kept, next));
    }
    Set<Integer> reached = new TreeSet<>();
    values.forEach(
        (target, value) -> {
          if (!expected.set(target, value).equals(value) || ending == Ending.SET) {
            reached.add(target);
          }
        });
    if (ending == Ending.SET) {
      IntStream.of(reports).forEach(reached::add);
    }

    messages.begin(stage(ending, message(0, aggregate, type)), LIMIT, SLOTS);
    Pool.forEach(
        SLOTS,
        slot -> {
          Outbox[] outboxes = messages.outboxes(slot);
          for (int i = slot; i < SENDS; i += SLOTS) {
            send(outboxes[0], targets[i], sent[i]);
            outboxes[1].send(reports[i], 0);
          }
          messages.close(slot, slot);
        });

    assertThat(deliver(column).stream().sorted().toList()).isEqualTo(List.copyOf(reached));
    assertThat(IntStream.range(0, LIMIT).mapToObj(v -> Array.get(column, v)).toList())
        .isEqualTo(expected);
  }

  private List<Integer> deliver(Object column) {
    List<Integer> reached = new ArrayList<>();
    int[] batch = new int[100];
    int chunks = messages.seal(SLOTS, batch.length);
    for (int chunk = 0; chunk < chunks; chunk++) {
      int count = messages.deliver(chunk, new ColumnFrame(column), batch);
      IntStream.of(batch).limit(count).forEach(reached::add);
    }
    return reached;
  }

  private static Object step(Aggregate aggregate, Object kept, Object next) {
    boolean lowers = aggregate == Aggregate.MIN || aggregate == Aggregate.LOWER;
    if (kept instanceof Double real) {
      return lowers ? Math.min(real, (Double) next) : Math.max(real, (Double) next);
    } else if (kept instanceof Float real) {
      return lowers ? Math.min(real, (Float) next) : Math.max(real, (Float) next);
    } else if (kept instanceof Boolean flag) {
      return whole(aggregate, flag ? 1 : 0, (Boolean) next ? 1 : 0) != 0;
    } else if (kept instanceof Integer number) {
      return (int) whole(aggregate, number, (Integer) next);
    }
    return whole(aggregate, (Long) kept, (Long) next);
  }

  private static long whole(Aggregate aggregate, long kept, long next) {
    return switch (aggregate) {
      case MIN, LOWER -> Math.min(kept, next);
      case MAX, RAISE -> Math.max(kept, next);
      case SUM, ADD -> kept + next;
      case SUBTRACT -> kept - next;
      case AND, CLEAR_BITS -> kept & next;
      case OR, SET_BITS -> kept | next;
      default -> throw new IllegalArgumentException(aggregate.name());
    };
  }

  /** Returns extremes, and the zeros and identities that an empty cell might be taken for. */
  private static Object value(ValueType type, Random random) {
    int kind = random.nextInt(6);
    return switch (type) {
      case BOOLEAN -> random.nextBoolean();
      case INT ->
          new int[] {Integer.MIN_VALUE, -1, 0, 6, Integer.MAX_VALUE, random.nextInt()}[kind];
      case LONG -> new long[] {Long.MIN_VALUE, -1, 0, 6, Long.MAX_VALUE, random.nextLong()}[kind];
      case FLOAT -> (float) REALS[random.nextInt(REALS.length)];
      default -> REALS[random.nextInt(REALS.length)];
    };
  }

  private static void send(Outbox outbox, int target, Object message) {
    if (message instanceof Double real) {
      outbox.send(target, Double.doubleToRawLongBits(real));
    } else if (message instanceof Float real) {
      outbox.send(target, Float.floatToRawIntBits(real));
    } else if (message instanceof Boolean flag) {
      outbox.send(target, flag ? 1 : 0);
    } else if (message instanceof Integer number) {
      outbox.send(target, number.intValue());
    } else {
      outbox.send(target, (long) message);
    }
  }

  private static Stream<Arguments> cases(String aggregates, String types) {
    return Stream.of(aggregates.split(" "))
        .flatMap(
            name ->
                Stream.of(types.split(" "))
                    .map(type -> Arguments.of(Aggregate.valueOf(name), ValueType.valueOf(type))));
  }

  private static Stage stage(Ending ending, Message... sent) {
    return stage(ending, Purity.TOTAL, ending == Ending.SET && sent.length > 0 ? 0 : -1, sent);
  }

  private static Stage stage(Ending ending, Purity purity, int reachedBy, Message... sent) {
    var push = new Stage.Push(kernel(purity, sent), reachedBy, null, null, false, false);
    return new Stage("", null, false, false, false, push, ending, List.of(), 0);
  }
}
