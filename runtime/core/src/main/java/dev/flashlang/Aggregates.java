package dev.flashlang;

import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The aggregators. Inside an operator, {@code target.property = sum(x)} sends a message. When the
 * operator ends, the aggregate of all messages to a vertex <i>replaces</i> its property: the old
 * value takes no part. The aggregate is accumulated in the type of the field.
 *
 * <p>These forms keep the old value: {@code p = lower(x)}, {@code p = raise(x)}, {@code p +=
 * sum(x)}, {@code p -= sum(x)}, {@code p |= or(x)} and {@code p &= and(x)}.
 *
 * <p>A {@code null} message is not sent. A vertex that got no message keeps its value, except that
 * a {@code pull} into its own vertex gives the empty {@code sum}, {@code and}, {@code or}, {@code
 * set} or {@code list}.
 *
 * <p>A call must be the whole right-hand side of the assignment. The compiler replaces it, so these
 * methods throw if they are ever run.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Aggregates {
  private Aggregates() {}

  /** Keeps the least message. */
  public static int min(int value) {
    throw outsideOperator();
  }

  /** Keeps the least message. */
  public static long min(long value) {
    throw outsideOperator();
  }

  /** Keeps the least message. */
  public static float min(float value) {
    throw outsideOperator();
  }

  /** Keeps the least message. */
  public static double min(double value) {
    throw outsideOperator();
  }

  /** Keeps the least message. */
  public static <T extends Comparable<? super T>> T min(@Nullable T value) {
    throw outsideOperator();
  }

  /** Keeps the greatest message. */
  public static int max(int value) {
    throw outsideOperator();
  }

  /** Keeps the greatest message. */
  public static long max(long value) {
    throw outsideOperator();
  }

  /** Keeps the greatest message. */
  public static float max(float value) {
    throw outsideOperator();
  }

  /** Keeps the greatest message. */
  public static double max(double value) {
    throw outsideOperator();
  }

  /** Keeps the greatest message. */
  public static <T extends Comparable<? super T>> T max(@Nullable T value) {
    throw outsideOperator();
  }

  /** Keeps the least of the old value and the messages. */
  public static int lower(int value) {
    throw outsideOperator();
  }

  /** Keeps the least of the old value and the messages. */
  public static long lower(long value) {
    throw outsideOperator();
  }

  /** Keeps the least of the old value and the messages. */
  public static float lower(float value) {
    throw outsideOperator();
  }

  /** Keeps the least of the old value and the messages. */
  public static double lower(double value) {
    throw outsideOperator();
  }

  /** Keeps the least of the old value and the messages. An old {@code null} is no value. */
  public static <T extends Comparable<? super T>> T lower(@Nullable T value) {
    throw outsideOperator();
  }

  /** Keeps the greatest of the old value and the messages. */
  public static int raise(int value) {
    throw outsideOperator();
  }

  /** Keeps the greatest of the old value and the messages. */
  public static long raise(long value) {
    throw outsideOperator();
  }

  /** Keeps the greatest of the old value and the messages. */
  public static float raise(float value) {
    throw outsideOperator();
  }

  /** Keeps the greatest of the old value and the messages. */
  public static double raise(double value) {
    throw outsideOperator();
  }

  /** Keeps the greatest of the old value and the messages. An old {@code null} is no value. */
  public static <T extends Comparable<? super T>> T raise(@Nullable T value) {
    throw outsideOperator();
  }

  /** Adds the messages, in the order of their senders. */
  public static int sum(int value) {
    throw outsideOperator();
  }

  /** Adds the messages, in the order of their senders. */
  public static long sum(long value) {
    throw outsideOperator();
  }

  /** Adds the messages, in the order of their senders. */
  public static float sum(float value) {
    throw outsideOperator();
  }

  /** Adds the messages, in the order of their senders. */
  public static double sum(double value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static int first(int value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static long first(long value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static float first(float value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static double first(double value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static boolean first(boolean value) {
    throw outsideOperator();
  }

  /** Keeps the message of the lowest sender. */
  public static <T> T first(@Nullable T value) {
    throw outsideOperator();
  }

  /** Keeps the commonest message, and the least on a tie. */
  public static int mode(int value) {
    throw outsideOperator();
  }

  /** Keeps the commonest message, and the least on a tie. */
  public static long mode(long value) {
    throw outsideOperator();
  }

  /** Keeps the commonest message, and the least on a tie. */
  public static float mode(float value) {
    throw outsideOperator();
  }

  /** Keeps the commonest message, and the least on a tie. */
  public static double mode(double value) {
    throw outsideOperator();
  }

  /** Keeps the commonest message, and the least on a tie. */
  public static <T extends Comparable<? super T>> T mode(@Nullable T value) {
    throw outsideOperator();
  }

  /** Gives whether every message is true. */
  public static boolean and(boolean value) {
    throw outsideOperator();
  }

  /** Keeps the bits that every message has. */
  public static int and(int value) {
    throw outsideOperator();
  }

  /** Keeps the bits that every message has. */
  public static long and(long value) {
    throw outsideOperator();
  }

  /** Gives whether any message is true. */
  public static boolean or(boolean value) {
    throw outsideOperator();
  }

  /** Keeps the bits that any message has. */
  public static int or(int value) {
    throw outsideOperator();
  }

  /** Keeps the bits that any message has. */
  public static long or(long value) {
    throw outsideOperator();
  }

  /** Collects the distinct vertices. */
  public static <P extends Vertex<P>> Vertices<P> set(@Nullable P vertex) {
    throw outsideOperator();
  }

  /** Collects the distinct messages, in the order of their senders. */
  public static <T> Set<T> set(@Nullable T value) {
    throw outsideOperator();
  }

  /** Collects the vertices, with repeats. */
  public static <P extends Vertex<P>> Vertices<P> list(@Nullable P vertex) {
    throw outsideOperator();
  }

  /** Collects the messages, in the order of their senders. */
  public static <T> List<T> list(@Nullable T value) {
    throw outsideOperator();
  }

  /**
   * Folds the messages from the left, in the order of their senders. {@code combine} may capture
   * values of the driver, but none of the operator.
   */
  public static <T> T reduce(@Nullable T value, BinaryOperator<T> combine) {
    throw outsideOperator();
  }

  private static IllegalStateException outsideOperator() {
    return new IllegalStateException(
        "an aggregator works only inside an operator of a @FlashProgram");
  }
}
