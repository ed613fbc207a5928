package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.Shapes;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.ValueShape.Cursor;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;

/** Turns the instructions of one method into errors. */
final class InstructionErrors {
  private final Code code;

  InstructionErrors(Code code) {
    this.code = code;
  }

  /**
   * Returns {@code instruction}, marked as breaking a rule. An object that it yields becomes {@code
   * null}, which causes no further error.
   */
  Instruction invalid(Instruction instruction, Problem problem, Object... arguments) {
    Instruction marked =
        instruction.as(
            new Lowering.Invalid(Finding.of(problem, code.site(instruction.node()), arguments)));
    boolean yieldsObject =
        instruction.result() != null
            && !(instruction.result().shape() instanceof Plain plain
                && !Boxes.isReference(plain.type()));
    return yieldsObject ? marked.giving(new Null()) : marked;
  }

  /** Returns the error for a lowered value in a place that needs an object. */
  Instruction escape(Instruction instruction, ValueShape escaping, String how) {
    return invalid(instruction, Problem.ESCAPE, escaping.noun(), how, remedy(escaping));
  }

  /** Returns the error for a member of another program, on a vertex or an edge of a set. */
  Instruction otherProgram(Instruction instruction, String owner, String member) {
    String name = Unit.simpleName(owner);
    return invalid(
        instruction,
        Problem.ESCAPE,
        instruction.operand(0).noun() + " of another program",
        "asked for " + name + "'s '" + member + "'",
        "Carry the value over with graph.withProperty(name, set, v -> value), and read it in a"
            + " @Static field");
  }

  /** Returns {@code instruction} with its operands converted, or the error if one cannot be. */
  Instruction wanting(Instruction instruction, List<ValueShape> wanted, String how) {
    for (int i = 0; i < wanted.size(); i++) {
      if (!Shapes.converts(instruction.operand(i), wanted.get(i))) {
        return escape(instruction, instruction.operand(i), how);
      }
    }
    return instruction.wanting(wanted);
  }

  private static String remedy(ValueShape shape) {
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
