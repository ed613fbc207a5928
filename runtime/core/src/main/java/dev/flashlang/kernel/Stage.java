package dev.flashlang.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Operators that share one pass over a set: a body, then perhaps a push.
 *
 * <p>An engine runs the body on the set. It then delivers the body's messages and commits its
 * shadows, runs the push from the vertices that the body kept, and applies the ending. A body that
 * is followed by a push has no shadows and no messages, and the two may run batch by batch.
 *
 * @param source the file and line of the first operator, such as {@code Components.java:21}
 * @param body the fused filters, locals, pulls and closing functions, if there are any
 * @param filters whether the body may drop vertices
 * @param afterScatter whether the body may run on each vertex as soon as the messages that the last
 *     stage scattered to that vertex are delivered. Such a body has no shadows and no messages
 * @param afterGather likewise, as soon as the last stage has gathered into that vertex
 * @param values what the body computes for each vertex that it keeps
 * @param edgeClass for {@link Ending#EDGES}, a position in {@link Program#classes()}, or 0 for
 *     plain edges
 * @param overwrites the properties that the body assigns on every vertex before anything reads them
 */
public record Stage(
    String source,
    @Nullable Kernel body,
    boolean filters,
    boolean afterScatter,
    boolean afterGather,
    @Nullable Push push,
    Ending ending,
    List<Value> values,
    int edgeClass,
    List<Integer> overwrites) {
  /** Makes a stage that may read the old value of any property. */
  public Stage(
      String source,
      @Nullable Kernel body,
      boolean filters,
      boolean afterScatter,
      boolean afterGather,
      @Nullable Push push,
      Ending ending,
      List<Value> values,
      int edgeClass) {
    this(
        source,
        body,
        filters,
        afterScatter,
        afterGather,
        push,
        ending,
        values,
        edgeClass,
        List.of());
  }

  /**
   * A value that the body writes to {@link Frame#values}.
   *
   * @param name the heading of an output column
   * @param descending whether a sort key puts the greatest first
   */
  public record Value(String name, ValueType type, boolean descending) {}

  /**
   * The ways to run a push.
   *
   * @param scatter runs on the frontier, and sends its messages to their targets
   * @param reachedBy the position of a message of {@code scatter} whose receivers are all reached,
   *     or -1. The kernel reports the other vertices that it reaches to {@link Frame#reached()}
   * @param gather runs on all of the graph's vertices, reads {@link Frame#frontier()}, and keeps
   *     those that are reached. All of its messages are folded, and its shadows are committed for
   *     those it keeps
   * @param direction the edges that {@code scatter} follows, if there is a {@code gather}
   * @param skipsTargets whether {@code gather} tests each target once, before its edges
   * @param exitsEarly whether {@code gather} may leave a target's edges before their end
   * @param splitsAlong if the route starts from all edges of the sender, and its loop keeps between
   *     {@link Frame#firstEntry} and {@link Frame#entryLimit}, the direction of those edges
   * @param free for {@link Ending#SPREAD}, how to run it in any order, if the compiler has proved
   *     that the result is the same
   */
  public record Push(
      Kernel scatter,
      int reachedBy,
      @Nullable Kernel gather,
      @Nullable Direction direction,
      boolean skipsTargets,
      boolean exitsEarly,
      @Nullable Direction splitsAlong,
      @Nullable FreeSpread free) {
    /** Makes a push that cannot be split, and is no spread. */
    public Push(
        Kernel scatter,
        int reachedBy,
        @Nullable Kernel gather,
        @Nullable Direction direction,
        boolean skipsTargets,
        boolean exitsEarly) {
      this(scatter, reachedBy, gather, direction, skipsTargets, exitsEarly, null, null);
    }
  }
}
