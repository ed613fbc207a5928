package dev.flashlang.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A spread in which a better value on the sender never gives a worse message. It has one final
 * state whatever the order, as long as its {@link SpreadChecks} hold.
 *
 * @param kernel a scatter whose outboxes may change the columns at any time. It reports to {@link
 *     Frame#spreadChecks}, and takes batches in any order
 * @param copiesAlong if each vertex only sends its one property unchanged along all its edges in a
 *     direction, that direction
 * @param arithmetic the type that its values must not overflow: {@link ValueType#INT} or {@link
 *     ValueType#LONG} if it computes with those, else {@link ValueType#FLOAT} if it multiplies
 * @param operations the most terms and factors that go into one value along one edge
 * @param comparesVertices whether a sender whose vertex property is {@code null} could throw
 */
public record FreeSpread(
    Kernel kernel,
    @Nullable Direction copiesAlong,
    @Nullable ValueType arithmetic,
    int operations,
    boolean comparesVertices) {}
