package dev.flashlang.processor.internal.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds the loads of variables that put an instruction's operands on the stack. */
final class OperandLoads extends SourceInterpreter {
  private final Map<AbstractInsnNode, List<? extends SourceValue>> operands = new HashMap<>();
  private final Set<AbstractInsnNode> copied = new HashSet<>();

  OperandLoads(Code code) {
    super(Opcodes.ASM9);
    try {
      new Analyzer<>(this).analyze(code.owner(), code.method());
    } catch (AnalyzerException e) {
      throw new IllegalStateException("invalid bytecode in " + code.method().name, e);
    }
  }

  /**
   * Returns the load that pushes an operand of a call, if it does so on every path and for that
   * call alone.
   */
  @Nullable VarInsnNode of(AbstractInsnNode call, int operand) {
    Set<AbstractInsnNode> sources =
        operands.containsKey(call) ? operands.get(call).get(operand).insns : Set.of();
    return sources.size() == 1
            && sources.iterator().next() instanceof VarInsnNode load
            && !copied.contains(load)
        ? load
        : null;
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
    if (!(instruction instanceof VarInsnNode)) {
      copied.addAll(value.insns);
    }
    return super.copyOperation(instruction, value);
  }

  @Override
  public SourceValue naryOperation(
      AbstractInsnNode instruction, List<? extends SourceValue> values) {
    operands.put(instruction, List.copyOf(values));
    return super.naryOperation(instruction, values);
  }
}
