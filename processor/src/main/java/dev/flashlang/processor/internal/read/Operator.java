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
    FILTER,
    LOCAL,
    PUSH,
    PULL,
    GROUP,
    ORDER,
    OUTPUT,
    OUTPUT_TO,
    SUM_LONG,
    SUM_DOUBLE,
    MIN,
    MAX,
    EDGES,
    /** The function of {@code Graph.contract} or {@code Graph.withProperty}. */
    VALUES;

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
      return this == LOCAL || this == PUSH || this == PULL || this == GROUP;
    }

    /** Returns whether a further operator may join its chain. */
    boolean continues() {
      return this == FILTER || writes();
    }

    private static @Nullable Kind named(String name) {
      return switch (name) {
        case "filter" -> FILTER;
        case "local" -> LOCAL;
        case "push" -> PUSH;
        case "pull" -> PULL;
        case "group" -> GROUP;
        case "order" -> ORDER;
        case "output" -> OUTPUT;
        case "outputTo" -> OUTPUT_TO;
        case "sumLong" -> SUM_LONG;
        case "sumDouble" -> SUM_DOUBLE;
        case "min" -> MIN;
        case "max" -> MAX;
        case "edges" -> EDGES;
        default -> null;
      };
    }
  }

  /** Returns the name of the method that the user called. */
  public String name() {
    return call.name;
  }
}
