package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import org.jspecify.annotations.Nullable;

/**
 * How one operator's messages reach one property.
 *
 * @param message the position among the kernel's outboxes, unless the mode is a register
 * @param send one of the places that send, or {@code null} for the assignment of an edge
 * @param startsEmpty whether the own vertex gets the empty aggregate if no message comes
 * @param sendsSenders whether each message is the vertex that sends it
 */
public record PlannedDelivery(
    PropertyField property,
    Mode mode,
    int message,
    Lowering.@Nullable Send send,
    boolean startsEmpty,
    boolean sendsSenders) {

  /** Where messages wait until their operator ends. */
  public enum Mode {
    /** They all go to the kernel's own vertex, and a variable accumulates them. */
    REGISTER,
    /** They all go to the kernel's own vertex, and the engine accumulates them. */
    FOLDED,
    /** The engine delivers them when the pass ends. */
    MAIL
  }

  /** Returns whether it carries plain assignments to edges, and not an aggregator's messages. */
  public boolean isAssignment() {
    return send == null;
  }

  public Aggregator aggregator() {
    return send == null ? Aggregator.ASSIGN : send.aggregator();
  }

  /** Returns the aggregator that the engine applies. */
  public Aggregator forEngine() {
    return sendsSenders && mode == Mode.MAIL ? aggregator().onSenders() : aggregator();
  }

  /** Returns how one message is stored. */
  public Storage sent() {
    return send == null ? property.storage() : send.sent();
  }
}
