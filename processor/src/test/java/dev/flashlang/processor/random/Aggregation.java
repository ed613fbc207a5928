package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The aggregators, each on the whole list of its messages in the order of their senders. */
final class Aggregation {
  /** Stands for {@code (byte) (int) reduce(...)}, whose cast converts the result alone. */
  static final String NARROWED_REDUCE = "narrowed reduce";

  private Aggregation() {}

  static boolean hasEmptyForm(String aggregator) {
    return List.of("sum", "and", "or", "set", "list").contains(aggregator);
  }

  static @Nullable Object of(String aggregator, Storage storage, List<@Nullable Object> messages) {
    return switch (aggregator) {
      case "first", "=" -> messages.get(0);
      case "min", "max" ->
          messages.stream()
              .reduce(
                  (a, b) -> storage.isBox() ? byOrder(aggregator, a, b) : extreme(aggregator, a, b))
              .get();
      case "sum" -> sum(storage, messages);
      case "and" -> storage.isNumber() ? bits(storage, true, messages) : !messages.contains(false);
      case "or" -> storage.isNumber() ? bits(storage, false, messages) : messages.contains(true);
      case "mode" -> mode(messages);
      case "reduce" -> messages.stream().reduce((a, b) -> Library.mix(storage.type, a, b)).get();
      case NARROWED_REDUCE ->
          storage.narrow(Storage.BYTE.narrow(of("reduce", Storage.INT, messages)));
      case "set" -> collect(storage, List.copyOf(new LinkedHashSet<>(messages)));
      case "list" -> collect(storage, messages);
      default -> throw new IllegalArgumentException(aggregator);
    };
  }

  /** Returns what a property becomes, which for some aggregators depends on its old value. */
  static @Nullable Object update(
      String aggregator, Storage storage, @Nullable Object old, List<@Nullable Object> messages) {
    var withOld = new ArrayList<>(messages);
    if (old != null) {
      withOld.add(0, old);
    }
    return switch (aggregator) {
      case "lower" -> of("min", storage, withOld);
      case "raise" -> of("max", storage, withOld);
      case "&= and" -> of("and", storage, withOld);
      case "|= or" -> of("or", storage, withOld);
      case "+= sum", "-= sum" ->
          storage.narrow(
              storage.type.calculate(
                  number(old), aggregator.charAt(0), number(sum(storage, messages))));
      default -> of(aggregator, storage, messages);
    };
  }

  private static Number number(@Nullable Object value) {
    return value instanceof Character letter ? (Number) (int) letter : (Number) value;
  }

  private static @Nullable Object bits(
      Storage storage, boolean isAnd, List<@Nullable Object> messages) {
    LongStream all = messages.stream().mapToLong(message -> number(message).longValue());
    return storage.narrow(isAnd ? all.reduce(-1, (a, b) -> a & b) : all.reduce(0, (a, b) -> a | b));
  }

  @SuppressWarnings("unchecked") // both are keys of one type
  static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  /** Returns what {@code Math.min} or {@code Math.max} would, for any comparable type. */
  static Object extreme(String which, Object a, Object b) {
    if (isNan(a) || isNan(b)) {
      return isNan(a) ? a : b;
    }
    return byOrder(which, a, b);
  }

  /** Boxes go by {@code compareTo} alone, which puts NaN last. */
  private static Object byOrder(String which, Object a, Object b) {
    return (which.equals("min") ? compare(b, a) < 0 : compare(b, a) > 0) ? b : a;
  }

  static boolean isNan(@Nullable Object value) {
    return value instanceof Number number && Double.isNaN(number.doubleValue());
  }

  private static @Nullable Object sum(Storage storage, List<@Nullable Object> messages) {
    Object total = storage.type.cast(0);
    for (Object message : messages) {
      total = storage.type.calculate(total, '+', number(message));
    }
    return storage.narrow(total);
  }

  private static Object mode(List<@Nullable Object> messages) {
    var counts = new TreeMap<Object, Integer>();
    messages.forEach(message -> counts.merge(message, 1, Integer::sum));
    int most = Collections.max(counts.values());
    return counts.keySet().stream().filter(value -> counts.get(value) == most).findFirst().get();
  }

  private static List<?> collect(Storage storage, List<?> messages) {
    return storage == Storage.VERTICES ? messages.stream().sorted().toList() : messages;
  }
}
