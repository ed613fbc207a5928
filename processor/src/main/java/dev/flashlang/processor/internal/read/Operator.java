package dev.flashlang.processor.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One call of an operator in the driver.
 *
 * @param descending for {@code order}, whether each key puts the greatest first
 */
public record Operator(
    Kind kind, MethodInsnNode call, int line, List<Lambda> functions, List<Boolean> descending) {

  /** The methods that take functions to compile. */
  public enum Kind {
    FILTER(Effect.SELECTS, "filter"),
    LOCAL(Effect.WRITES, "local"),
    PUSH(Effect.WRITES, "push"),
    PULL(Effect.WRITES, "pull"),
    SPREAD(Effect.WRITES, "spread"),
    GROUP(Effect.WRITES, "group"),
    ORDER(Effect.ENDS_CHAIN, "order"),
    OUTPUT(Effect.ENDS_CHAIN, "output"),
    OUTPUT_TO(Effect.ENDS_CHAIN, "outputTo"),
    SUM_LONG(Effect.ENDS_CHAIN, "sumLong"),
    SUM_DOUBLE(Effect.ENDS_CHAIN, "sumDouble"),
    MIN(Effect.ENDS_CHAIN, "min"),
    MAX(Effect.ENDS_CHAIN, "max"),
    EDGES(Effect.ENDS_CHAIN, "edges"),
    /** The function of {@code Graph.contract} or {@code Graph.withProperty}. */
    VALUES(Effect.ENDS_CHAIN, null);

    private enum Effect {
      /** It writes nothing, and a further operator may follow in its chain. */
      SELECTS,
      /** It may write properties, and a further operator may follow in its chain. */
      WRITES,
      /** It writes nothing, and is the last of its chain. */
      ENDS_CHAIN
    }

    private final Effect effect;
    private final @Nullable String methodOfSet;

    Kind(Effect effect, @Nullable String methodOfSet) {
      this.effect = effect;
      this.methodOfSet = methodOfSet;
    }

    /** Returns the operator that {@code instruction} calls, if any. */
    public static @Nullable Kind of(AbstractInsnNode instruction) {
      if (!(instruction instanceof MethodInsnNode call)) {
        return null;
      }
      if (call.owner.equals(ApiNames.GRAPH)) {
        return call.name.equals("contract") || call.name.equals("withProperty") ? VALUES : null;
      }
      return call.owner.equals(ApiNames.VERTEX_SET) ? named(call.name) : null;
    }

    /** Returns whether {@code instruction} calls an operator that may write properties. */
    public static boolean isWriting(AbstractInsnNode instruction) {
      Kind kind = of(instruction);
      return kind != null && kind.writes();
    }

    /** Returns whether it may write properties. */
    public boolean writes() {
      return effect == Effect.WRITES;
    }

    /** Returns whether a further operator may join its chain. */
    boolean continues() {
      return effect != Effect.ENDS_CHAIN;
    }

    private static @Nullable Kind named(String name) {
      for (Kind kind : values()) {
        if (name.equals(kind.methodOfSet)) {
          return kind;
        }
      }
      return null;
    }
  }

  /** Returns the name of the method that the user called. */
  public String name() {
    return call.name;
  }
}
