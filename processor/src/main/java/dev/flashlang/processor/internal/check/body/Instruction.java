package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * One reachable instruction of a body, with what the analysis has learnt about it.
 *
 * @param node the instruction in the user's bytecode
 * @param lowering what it becomes in a kernel
 * @param operands what it takes from the stack, the deepest first
 * @param wanted the shapes to which those are converted first
 * @param result what it leaves on the stack
 * @param last the last node that it covers. That is {@code node}, except for a message, which
 *     reaches from the aggregator's call to the assignment
 */
public record Instruction(
    AbstractInsnNode node,
    Lowering lowering,
    List<Value> operands,
    List<ValueShape> wanted,
    @Nullable Value result,
    AbstractInsnNode last) {

  /** Returns the shape of an operand before any conversion. */
  public ValueShape operand(int position) {
    return operands.get(position).shape();
  }

  /** Returns whether it uses {@code builtin}. */
  public boolean is(Builtin builtin) {
    return lowering instanceof Lowering.Intrinsic intrinsic && intrinsic.builtin() == builtin;
  }

  /**
   * Returns the positions of the sinks that it hands to other code or to a lambda. A call of {@code
   * header} counts as handing over its receiver.
   */
  public List<Integer> lentSinks() {
    if (ApiNames.calls(node, ApiNames.SINK) && ((MethodInsnNode) node).name.equals("header")) {
      return List.of(0);
    }
    String descriptor =
        node instanceof MethodInsnNode call
            ? call.desc
            : node instanceof InvokeDynamicInsnNode site ? site.desc : "()V";
    Type[] types = Type.getArgumentTypes(descriptor);
    return IntStream.range(0, types.length)
        .filter(i -> types[i].getInternalName().equals(ApiNames.SINK))
        .mapToObj(i -> operands.size() - types.length + i)
        .toList();
  }

  /** Changes the variables and the stack as this instruction does. */
  public void applyTo(Frame<Value> frame) {
    if (lowering instanceof Lowering.Move) {
      OperandInterpreter.move(node, frame);
      return;
    }
    operands.forEach(operand -> frame.pop());
    if (result != null) {
      frame.push(result);
    }
  }

  public Instruction as(Lowering other) {
    return new Instruction(node, other, operands, wanted, result, last);
  }

  public Instruction wanting(List<ValueShape> shapes) {
    return new Instruction(node, lowering, operands, List.copyOf(shapes), result, last);
  }

  public Instruction taking(List<Value> values) {
    List<ValueShape> shapes = values.stream().map(Value::shape).toList();
    return new Instruction(node, lowering, List.copyOf(values), shapes, result, last);
  }

  public Instruction giving(@Nullable Value value) {
    return new Instruction(node, lowering, operands, wanted, value, last);
  }

  public Instruction giving(ValueShape shape) {
    return giving(Value.of(shape));
  }

  public Instruction through(AbstractInsnNode end) {
    return new Instruction(node, lowering, operands, wanted, result, end);
  }
}
