package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.read.Api;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * One reachable instruction of a body.
 *
 * @param operands what it takes from the stack, the deepest first
 * @param wanted the shapes to which those are converted first
 * @param result what it leaves on the stack
 * @param last the last instruction that it covers: its own, unless it has absorbed some
 */
public record Step(
    AbstractInsnNode instruction,
    Operation operation,
    List<Value> operands,
    List<Shape> wanted,
    @Nullable Value result,
    AbstractInsnNode last) {

  /** Returns the shape of an operand before any conversion. */
  public Shape operand(int position) {
    return operands.get(position).shape();
  }

  /** Returns whether it uses {@code builtin}. */
  public boolean is(Builtin builtin) {
    return operation instanceof Operation.Intrinsic intrinsic && intrinsic.builtin() == builtin;
  }

  /**
   * Returns the positions of the operands that foreign code, or a lambda, gets as a sink, or that
   * of a sink whose {@code header} is called.
   */
  public List<Integer> lentSinks() {
    if (Api.calls(instruction, Api.SINK) && ((MethodInsnNode) instruction).name.equals("header")) {
      return List.of(0);
    }
    String descriptor =
        instruction instanceof MethodInsnNode call
            ? call.desc
            : instruction instanceof InvokeDynamicInsnNode site ? site.desc : "()V";
    Type[] types = Type.getArgumentTypes(descriptor);
    return IntStream.range(0, types.length)
        .filter(i -> types[i].getInternalName().equals(Api.SINK))
        .mapToObj(i -> operands.size() - types.length + i)
        .toList();
  }

  /** Changes the variables and the stack as this step does. */
  void applyTo(Frame<Value> frame) {
    if (operation instanceof Operation.Move) {
      Operands.move(instruction, frame);
      return;
    }
    operands.forEach(operand -> frame.pop());
    if (result != null) {
      frame.push(result);
    }
  }

  Step as(Operation other) {
    return new Step(instruction, other, operands, wanted, result, last);
  }

  Step wanting(List<Shape> shapes) {
    return new Step(instruction, operation, operands, List.copyOf(shapes), result, last);
  }

  Step taking(List<Value> values) {
    List<Shape> shapes = values.stream().map(Value::shape).toList();
    return new Step(instruction, operation, List.copyOf(values), shapes, result, last);
  }

  Step giving(@Nullable Value value) {
    return new Step(instruction, operation, operands, wanted, value, last);
  }

  Step giving(Shape shape) {
    return giving(Value.of(shape));
  }

  Step through(AbstractInsnNode end) {
    return new Step(instruction, operation, operands, wanted, result, end);
  }
}
