package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.read.Operator;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances in which some code runs.
 *
 * @param operator the operator that runs it, or {@code null} in the driver
 * @param send the call of {@code reduce} whose function runs it, if one does
 */
public record CallContext(
    @Nullable OperatorCall operator, @Nullable TracedCall send, Set<Flag> flags) {
  public static final CallContext DRIVER = new CallContext(null, null, Set.of());

  /** An operator, and the invocation of the driver that starts it. */
  public record OperatorCall(Operator operator, Invocation driver) {}

  /** What holds for a call and for all that it calls in turn. */
  public enum Flag {
    /** The way from the operator leads through another class, an interface or a wrapper. */
    INDIRECT,
    /** A lock is held. */
    LOCKED,
    /**
     * Its hash codes serve a table of the JDK's or a library's, whose lookups do not depend on
     * them.
     */
    HASHING_KEYS,
    /** It only prepares an exception that is about to be thrown. */
    FAILING,
    /** The user has marked it as harmless. */
    VOUCHED,
    /** It is a sink, which one thread at a time runs. */
    IN_SINK
  }

  public boolean isInOperator() {
    return operator != null;
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  /** Returns this context, with {@code flag} set if {@code condition} holds. */
  public CallContext with(Flag flag, boolean condition) {
    if (!condition || operator == null || has(flag)) {
      return this;
    }
    var more = EnumSet.of(flag);
    more.addAll(flags);
    return new CallContext(operator, send, more);
  }
}
