package dev.flashlang.kernel;

/**
 * Messages to one property. Their aggregate replaces the property's value. Where order matters they
 * count in the order of their senders, the vertices of the batches, and then in the order sent.
 *
 * @param sent the type of one message. It is the property's own, except for {@link Aggregate#SET}
 *     and {@link Aggregate#LIST} (a vertex or an object) and {@link Aggregate#REDUCE} (an object,
 *     unboxed to the property's type at the end)
 * @param combiner for {@link Aggregate#REDUCE}, what {@link Program.Combiners} calls the function
 * @param folded {@code false} for messages that are delivered when the pass ends. Otherwise all
 *     messages go to the kernel's own vertex, and {@link Outbox#flush} stores their aggregate at
 *     once: in the shadow if the kernel has one for the property, and else in the column
 * @param converter for {@link Aggregate#REDUCE}, what {@link Program.Combiners} calls the function
 *     that converts the folded value, which it takes as both operands; -1 if there is none
 */
public record Message(
    int property,
    Aggregate aggregate,
    ValueType sent,
    int combiner,
    boolean folded,
    int converter) {
  /** Makes messages whose aggregate needs no conversion. */
  public Message(int property, Aggregate aggregate, ValueType sent, int combiner, boolean folded) {
    this(property, aggregate, sent, combiner, folded, -1);
  }
}
