package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Folds the object messages of one target in sender order: {@link #start} with the first, {@link
 * #add} with each later one, then {@link #finish}.
 */
public final class ObjectFold {
  /** The message that stands for an {@code open} of a set or list of objects. */
  public static final Object OPEN = new Object();

  private final Aggregate aggregate;
  private final int combiner;
  private final int converter;
  private final Program.Combiners combiners;

  /** Makes the fold for one kind of message. */
  public ObjectFold(Message message, Program.Combiners combiners) {
    aggregate = message.aggregate();
    combiner = message.combiner();
    converter = message.converter();
    this.combiners = combiners;
  }

  /** Returns the state after a target's first message. */
  public @Nullable Object start(@Nullable Object message, Frame frame) {
    return switch (aggregate) {
      case SET -> add(new LinkedHashSet<>(), message, frame);
      case LIST -> add(new ArrayList<>(), message, frame);
      case MODE -> add(new LinkedHashMap<>(), message, frame);
      case SUM -> BoxArithmetic.plusZero(Objects.requireNonNull(message));
      default -> message;
    };
  }

  /** Returns the state after one more message. */
  @SuppressWarnings("unchecked") // start made the collections
  public @Nullable Object add(@Nullable Object state, @Nullable Object message, Frame frame) {
    if (message == null || message == OPEN) {
      return state;
    }
    return switch (aggregate) {
      case FIRST, ASSIGN -> state;
      case MIN, AND -> Values.compareObjects(message, state) < 0 ? message : state;
      case MAX, OR -> Values.compareObjects(message, state) > 0 ? message : state;
      case SUM -> BoxArithmetic.plus(state, message);
      case REDUCE -> combiners.combine(combiner, state, message, frame);
      case SET, LIST -> {
        ((Collection<Object>) state).add(message);
        yield state;
      }
      case MODE -> {
        ((Map<Object, int[]>) state).computeIfAbsent(message, unused -> new int[1])[0]++;
        yield state;
      }
    };
  }

  /** Returns the aggregate. */
  @SuppressWarnings("unchecked") // start made the collections
  public @Nullable Object finish(@Nullable Object state, Frame frame) {
    return switch (aggregate) {
      case SET -> Collections.unmodifiableSet((Set<Object>) state);
      case LIST -> Collections.unmodifiableList((List<Object>) state);
      case MODE -> commonest((Map<Object, int[]>) state);
      case REDUCE ->
          converter < 0 || state == null
              ? state
              : combiners.combine(converter, state, state, frame);
      default -> state;
    };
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
