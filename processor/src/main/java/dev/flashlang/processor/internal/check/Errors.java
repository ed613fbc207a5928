package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.check.Shape.Cursor;
import dev.flashlang.processor.internal.check.Shape.Edge;
import dev.flashlang.processor.internal.check.Shape.Null;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;

/** Turns the steps of one method into errors. */
final class Errors {
  private final Code code;

  Errors(Code code) {
    this.code = code;
  }

  /** Returns {@code step}, marked as breaking a rule. What it yields no longer matters. */
  Step invalid(Step step, Problem problem, Object... arguments) {
    Step marked =
        step.as(
            new Operation.Invalid(Finding.of(problem, code.site(step.instruction()), arguments)));
    boolean yieldsObject =
        step.result() != null
            && !(step.result().shape() instanceof Plain plain && !Boxes.isReference(plain.type()));
    return yieldsObject ? marked.giving(new Null()) : marked;
  }

  /** Returns the error for a lowered value in a place that needs an object. */
  Step escape(Step step, Shape escaping, String how) {
    return invalid(step, Problem.ESCAPE, escaping.noun(), how, remedy(escaping));
  }

  /** Returns the error for a member of another program, on a vertex or an edge of a set. */
  Step otherProgram(Step step, String owner, String member) {
    String name = Unit.simpleName(owner);
    return invalid(
        step,
        Problem.ESCAPE,
        step.operand(0).noun() + " of another program",
        "asked for " + name + "'s '" + member + "'",
        "Carry the value over with graph.withProperty(name, set, v -> value), and read it in a"
            + " @Static field");
  }

  /** Returns {@code step} with its operands converted, or the error if one cannot be. */
  Step wanting(Step step, List<Shape> wanted, String how) {
    for (int i = 0; i < wanted.size(); i++) {
      if (!Shapes.converts(step.operand(i), wanted.get(i))) {
        return escape(step, step.operand(i), how);
      }
    }
    return step.wanting(wanted);
  }

  private static String remedy(Shape shape) {
    if (shape instanceof Vertex) {
      return "Use its id() or key(), or move the code into a helper method of the program";
    }
    if (shape instanceof Edge) {
      return "Use its id() or weight(), or move the code into a helper method of the program";
    }
    if (shape instanceof Closure) {
      return "Copy what it needs, such as id() or a helper's result, into plain variables, and capture"
          + " those";
    }
    if (shape instanceof Cursor) {
      return "Pass the list itself, and loop over it with for";
    }
    return "Loop over its vertices with for and use their id(), or move the code into a helper"
        + " method of the program";
  }
}
