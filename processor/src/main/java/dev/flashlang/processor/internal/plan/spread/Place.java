package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import java.util.Objects;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** One instruction of one body. */
public record Place(Body body, AbstractInsnNode node) {
  Instruction instruction() {
    return Objects.requireNonNull(body.instruction(node));
  }

  /** Returns whether the last operand is a {@code float} or a {@code double}. */
  boolean takesReals() {
    int sort = operandSort();
    return sort == Type.FLOAT || sort == Type.DOUBLE;
  }

  /** Returns the sort of the last operand's type, which is that of an object for a vertex. */
  int operandSort() {
    Instruction instruction = instruction();
    return instruction.operand(instruction.operands().size() - 1) instanceof ValueShape.Plain plain
        ? plain.type().getSort()
        : Type.OBJECT;
  }

  /** Returns the exception that ends the proof here. */
  Obstacle obstacle(String reason) {
    int line = body.code().line(node);
    return new Obstacle(line > 0 ? reason + " (line " + line + ")" : reason);
  }
}
