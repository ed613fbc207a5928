package dev.flashlang.kernel;

import java.util.List;
import java.util.stream.Stream;

/** Describes kernels and programs that have no code, for tests that play a kernel's part. */
public final class Descriptions {
  private Descriptions() {}

  public static Message message(int property, Aggregate aggregate, ValueType sent) {
    return new Message(property, aggregate, sent, 0, false);
  }

  /** Returns a kernel that walks the outgoing edges. */
  public static Kernel kernel(Purity purity, Message... messages) {
    List<Integer> none = List.of();
    return new Kernel(
        0,
        none,
        none,
        none,
        none,
        List.of(messages),
        List.of(Direction.OUT),
        List.of(),
        false,
        true,
        false,
        purity);
  }

  /**
   * Returns a program with a vertex property of each type, whose combiner keeps the later value.
   */
  public static Program program(ValueType... types) {
    return new Program(
        List.of(Object.class),
        Stream.of(types).map(type -> new Property("p", 0, type, true, null, null, null)).toList(),
        List.of(),
        "",
        (kernel, frame, batch, count) -> count,
        (combiner, left, right, frame) -> right,
        owner -> new Object(),
        (instance, property) -> null,
        (instance, property, value) -> {});
  }
}
