package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Follows a changing value through one instruction, or finds that its direction is lost. */
final class Arithmetic {
  private final Hazards hazards;

  Arithmetic(Hazards hazards) {
    this.hazards = hazards;
  }

  /** Returns the operands in one order, if {@code operation} does not care. */
  static List<Term> normalised(@Nullable Operation operation, List<Term> operands) {
    boolean swaps =
        operation != null
            && operation.commutes()
            && operands.size() == 2
            && (operands.get(0).isFixed() == operands.get(1).isFixed()
                ? operands.get(0).text().compareTo(operands.get(1).text()) > 0
                : operands.get(0).isFixed());
    return swaps ? List.of(operands.get(1), operands.get(0)) : operands;
  }

  /** Returns the result of {@code node}, of whose operands at least one is not fixed. */
  Term apply(AbstractInsnNode node, List<Term> operands, Place place, Path path) {
    Operation operation = Operation.of(node);
    if (operation == Operation.COMPARE) {
      return new Term.Ordering(operands.get(0), operands.get(1), place, false);
    }
    if (operands.stream().anyMatch(Term::readsTarget)) {
      if (operation == Operation.AND || operation == Operation.OR || operation == Operation.XOR) {
        return new Term.Masked(operation, operands.get(0), operands.get(1));
      }
      Term old = operands.stream().filter(Term::readsTarget).findFirst().orElseThrow();
      throw place.obstacle("it computes with " + old.text() + ", which the spread changes");
    }
    if (operation == Operation.IS_FINITE && operands.get(0) instanceof Term.Moving moving) {
      return isFinite(moving, place, path);
    }
    int position = operands.get(0).isFixed() && operands.size() > 1 ? 1 : 0;
    Trend trend =
        operation != null && operands.get(position) instanceof Term.Moving moving
            ? trend(operation, node, moving, position, operands)
            : null;
    if (operation == null || trend == null) {
      String pattern = operation == null ? Spelling.of(node, operands.size()) : operation.pattern();
      throw place.obstacle(
          Term.format(pattern, operands)
              + (operation == null
                  ? " is not arithmetic that the proof knows, or a method of the program's class"
                  : " may get worse when the sender gets better"));
    }
    int steps = 0;
    for (Term operand : operands) {
      steps = Math.max(steps, operand instanceof Term.Moving moving ? moving.steps() : 0);
    }
    if (!trend.isBitwise() && watch(operation, operands, 1 - position, trend, place, steps + 1)) {
      steps++;
      path.risks.put(new Term.Fixed("%s", operation, List.of(operands.get(1 - position))), place);
    }
    Object name =
        List.of(
            operation,
            node instanceof MethodInsnNode call ? call.name + call.desc : node.getOpcode());
    return new Term.Moving(
        operation.pattern(), name, normalised(operation, operands), trend, steps);
  }

  /**
   * Takes {@code isFinite(x)} for a comparison with the worse infinity, and checks for the other.
   */
  private Term isFinite(Term.Moving value, Place place, Path path) {
    boolean rises = value.trend() == Trend.RISES;
    hazards.check(
        place,
        new NumberCheck(
            RuntimeMethod.SPREAD_CHECKS_FINITE, List.of(new NumberCheck.Argument(0, rises))));
    path.risks.put(new Term.Fixed("%s", Operation.IS_FINITE, List.of(value)), place);
    return rises
        ? new Term.Ordering(new Term.Constant(Double.NEGATIVE_INFINITY), value, place, true)
        : new Term.Ordering(value, new Term.Constant(Double.POSITIVE_INFINITY), place, true);
  }

  /**
   * Returns the trend of a result, given the first operand that moves, or {@code null} for none.
   */
  private static @Nullable Trend trend(
      Operation operation,
      AbstractInsnNode node,
      Term.Moving moving,
      int position,
      List<Term> operands) {
    Trend trend = moving.trend();
    boolean bits = trend.isBitwise();
    Term other = operands.get(operands.size() - 1 - position);
    boolean agrees =
        other.isFixed() || (other instanceof Term.Moving second && second.trend() == trend);
    boolean isFactor = !bits && other.isFixed() && !isNegative(other);
    return switch (operation) {
      case ADD -> !bits && other.isFixed() ? trend : null;
      case SUBTRACT -> bits || !other.isFixed() ? null : position == 0 ? trend : trend.reversed();
      case MULTIPLY -> isFactor ? trend : null;
      case DIVIDE -> isFactor && position == 0 ? trend : null;
      case NEGATE -> bits ? null : trend.reversed();
      case MIN, MAX -> !bits && agrees ? trend : null;
      case AND, OR -> bits && agrees ? trend : null;
      case XOR ->
          bits && other instanceof Term.Constant mask && mask.is(-1) ? trend.reversed() : null;
      case SHIFT -> bits && position == 0 && other.isFixed() ? trend : null;
      case WIDEN -> !bits || node.getOpcode() == Opcodes.I2L ? trend : null;
      case ROUND, TRUNCATE -> bits ? null : trend;
      case CUT -> bits ? trend : null;
      case REMAINDER, IS_FINITE, COMPARE -> null;
    };
  }

  private static boolean isNegative(Term term) {
    return term instanceof Term.Constant constant
        && constant.value() != null
        && constant.value().doubleValue() < 0;
  }

  /**
   * Notes what could go wrong at run time, and returns whether operand {@code fixed} is checked.
   */
  private boolean watch(
      Operation operation, List<Term> operands, int fixed, Trend result, Place place, int steps) {
    switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> hazards.computes(place);
      case TRUNCATE -> hazards.noteTruncation();
      default -> {}
    }
    if (operands.size() < 2 || !operands.get(fixed).isFixed()) {
      return false;
    }
    RuntimeMethod check =
        operation == Operation.MULTIPLY
            ? RuntimeMethod.SPREAD_CHECKS_FACTOR
            : operation == Operation.DIVIDE
                ? RuntimeMethod.SPREAD_CHECKS_DIVISOR
                : RuntimeMethod.SPREAD_CHECKS_TERM;
    hazards.grows(place, check, fixed, steps);
    if (place.takesReals() && (operation == Operation.ADD || operation == Operation.SUBTRACT)) {
      var arguments = new ArrayList<NumberCheck.Argument>();
      for (int position : List.of(1 - fixed, fixed)) {
        boolean isSubtracted = operation == Operation.SUBTRACT && position == 1;
        arguments.add(new NumberCheck.Argument(position, isSubtracted != (result == Trend.RISES)));
      }
      hazards.check(
          place, new NumberCheck(RuntimeMethod.SPREAD_CHECKS_SUM, List.copyOf(arguments)));
    }
    return true;
  }
}
