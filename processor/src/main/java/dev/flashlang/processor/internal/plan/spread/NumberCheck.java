package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.List;

/**
 * A call of the runtime's {@code SpreadChecks} that goes before an instruction.
 *
 * @param arguments the operands of the instruction that it takes
 */
public record NumberCheck(RuntimeMethod method, List<Argument> arguments) {
  /** An operand by its position, as a {@code double} and perhaps with the other sign. */
  public record Argument(int position, boolean isNegated) {}

  static NumberCheck of(RuntimeMethod method, int position) {
    return new NumberCheck(method, List.of(new Argument(position, false)));
  }
}
