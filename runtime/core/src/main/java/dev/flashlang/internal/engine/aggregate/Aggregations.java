package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.aggregate.MessageAggregator.UserCode;
import dev.flashlang.internal.engine.aggregate.PrimitiveFold.Arithmetic;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one description of what each {@link Aggregate} does with its messages. */
public final class Aggregations {
  private Aggregations() {}

  /** Returns the aggregator for one of a kernel's messages. */
  public static MessageAggregator of(Message message, Program.Combiners combiners) {
    return of(message, combiners, false);
  }

  /** Returns the aggregator for a spread, which leaves marked only the targets that change. */
  public static MessageAggregator ofSpread(Message message, Program.Combiners combiners) {
    return of(message, combiners, true);
  }

  /** Returns the aggregator that combines the messages with each other, and with no old value. */
  public static MessageAggregator ofMessagesAlone(Message message, Program.Combiners combiners) {
    ValueType type = message.sent();
    boolean objects = !ValueTypes.element(type).isPrimitive();

    return switch (message.aggregate()) {
      case MIN, LOWER -> extreme(type, false);
      case MAX, RAISE -> extreme(type, true);
      case AND, CLEAR_BITS -> arithmetic(type, Arithmetic.AND);
      case OR, SET_BITS -> arithmetic(type, Arithmetic.OR);
      case SUM, ADD, SUBTRACT -> arithmetic(type, Arithmetic.SUM);
      case FIRST, ASSIGN ->
          objects
              ? new ObjectAggregator(UserCode.NONE, (first, next, frame) -> first)
              : new FoldingAggregator(type, Arithmetic.FIRST, /* isOrdered= */ true);
      case MODE ->
          objects
              ? collecting(
                  UserCode.COMPARISONS,
                  LinkedHashMap::new,
                  Aggregations::count,
                  Aggregations::commonest)
              : new SortingAggregator(type, PrimitiveSummary::storeMode);
      case SET ->
          objects
              ? collecting(
                  UserCode.COMPARISONS, LinkedHashSet::new, Set::add, Collections::unmodifiableSet)
              : new SortingAggregator(type, PrimitiveSummary::storeSet);
      case LIST ->
          objects
              ? collecting(UserCode.NONE, ArrayList::new, List::add, Collections::unmodifiableList)
              : new SortingAggregator(type, PrimitiveSummary::storeList);
      case REDUCE ->
          new ObjectAggregator(
              UserCode.COMBINER,
              first -> first,
              (state, next, frame) -> combiners.combine(message.combiner(), state, next, frame),
              (state, frame) ->
                  message.converter() < 0
                      ? state
                      : combiners.combine(message.converter(), state, state, frame));
    };
  }

  private static MessageAggregator of(
      Message message, Program.Combiners combiners, boolean marksOnlyChanges) {
    MessageAggregator alone = ofMessagesAlone(message, combiners);
    Update update = Update.of(message.aggregate());
    return update == null
        ? alone
        : new UpdatingAggregator(message.sent(), alone, update, marksOnlyChanges);
  }

  /** Returns the aggregator for commutative arithmetic on numbers, be they primitives or boxes. */
  private static MessageAggregator arithmetic(ValueType type, Arithmetic how) {
    if (ValueTypes.element(type).isPrimitive()) {
      // How reals are rounded depends on their order.
      return new FoldingAggregator(
          type, how, /* isOrdered= */ ValueTypes.widened(type) == ValueType.DOUBLE);
    }
    return new ObjectAggregator(
        UserCode.NONE,
        first -> BoxArithmetic.start(how, first),
        (kept, next, frame) -> BoxArithmetic.apply(how, kept, next),
        (result, frame) -> result);
  }

  /**
   * Returns the aggregator that keeps the least or the greatest message, and the first on a tie.
   */
  private static MessageAggregator extreme(ValueType type, boolean greatest) {
    if (ValueTypes.element(type).isPrimitive()) {
      return new FoldingAggregator(
          type, greatest ? Arithmetic.MAX : Arithmetic.MIN, /* isOrdered= */ false);
    }
    int better = greatest ? 1 : -1;
    return new ObjectAggregator(
        UserCode.COMPARISONS,
        (best, next, frame) ->
            Integer.signum(Values.compareObjects(next, best)) == better ? next : best);
  }

  /** Returns an aggregator that gathers each target's objects in a container. */
  @SuppressWarnings("unchecked") // every state came from the supplier
  private static <C> MessageAggregator collecting(
      UserCode code,
      Supplier<C> empty,
      BiConsumer<C, Object> add,
      Function<C, @Nullable Object> finish) {
    ObjectAggregator.Step step =
        (container, message, frame) -> {
          add.accept((C) container, message);
          return container;
        };
    return new ObjectAggregator(
        code,
        first -> first == null ? empty.get() : step.apply(empty.get(), first, null),
        step,
        (container, frame) -> finish.apply((C) container));
  }

  private static void count(Map<Object, int[]> counts, Object message) {
    counts.computeIfAbsent(message, unused -> new int[1])[0]++;
  }

  private static @Nullable Object commonest(Map<Object, int[]> counts) {
    Object mode = null;
    int most = 0;
    for (Map.Entry<Object, int[]> entry : counts.entrySet()) {
      int count = entry.getValue()[0];
      if (count > most || (count == most && Values.compareObjects(entry.getKey(), mode) < 0)) {
        mode = entry.getKey();
        most = count;
      }
    }
    return mode;
  }
}
