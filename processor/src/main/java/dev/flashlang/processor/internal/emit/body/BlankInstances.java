package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Gives an inner class that ignores its enclosing vertex or edge an object in the place of that.
 */
record BlankInstances(Assembler asm, BodyVariables variables) {

  /**
   * Puts a blank object in the place of each vertex or edge that the instruction takes as an
   * object.
   */
  void substitute(Instruction instruction, Frame<Value> before) {
    int count = instruction.operands().size();
    int base = before.getStackSize() - count;
    IntPredicate isBlank =
        i ->
            instruction.operand(i) instanceof Plain
                && before.getStack(base + i).shape().isLowered();
    int first = IntStream.range(0, count).filter(isBlank).findFirst().orElse(count);
    var taken = new LoweredValue[count];
    for (int i = count - 1; i >= first; i--) {
      taken[i] = variables.take(base + i, before.getStack(base + i).shape());
    }
    for (int i = first; i < count; i++) {
      if (isBlank.test(i)) {
        asm.constant(blank(((Plain) instruction.operand(i)).type()));
      } else {
        taken[i].push(asm);
      }
    }
  }

  /** Returns a constant that the JVM makes once, when it is first needed. */
  private static ConstantDynamic blank(Type type) {
    var constructor =
        new Handle(Opcodes.H_NEWINVOKESPECIAL, type.getInternalName(), "<init>", "()V", false);
    return new ConstantDynamic(
        "blank",
        type.getDescriptor(),
        RuntimeMethod.CONSTANT_BOOTSTRAPS_INVOKE.handle(),
        constructor);
  }
}
