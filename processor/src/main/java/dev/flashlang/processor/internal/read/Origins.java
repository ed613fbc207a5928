package dev.flashlang.processor.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instruction made each operand in a method, seen through variables, copies and casts. */
public final class Origins {
  private final List<AbstractInsnNode> instructions;
  private final IdentityHashMap<AbstractInsnNode, Integer> depths = new IdentityHashMap<>();
  private final IdentityHashMap<AbstractInsnNode, List<SourceValue>> operands =
      new IdentityHashMap<>();

  /** Stand for the instructions that made the parameters, by their variables. */
  private final Map<Integer, AbstractInsnNode> parameters = new HashMap<>();

  /** One operand of one instruction. A receiver is operand 0. */
  public record Use(AbstractInsnNode consumer, int operand) {}

  Origins(String owner, MethodNode method) {
    instructions = List.of(method.instructions.toArray());
    try {
      Frame<SourceValue>[] frames = new Analyzer<>(new Tracker()).analyze(owner, method);
      for (int i = 0; i < frames.length; i++) {
        if (frames[i] != null) {
          depths.put(instructions.get(i), frames[i].getStackSize());
        }
      }
    } catch (AnalyzerException e) {
      throw new IllegalStateException("invalid bytecode in " + method.name, e);
    }
  }

  /** Returns the number of values on the stack before an instruction, or -1 if it never runs. */
  public int depth(AbstractInsnNode instruction) {
    return depths.getOrDefault(instruction, -1);
  }

  /** Returns how many values an instruction computes with. */
  public int operandCount(AbstractInsnNode consumer) {
    return operands.getOrDefault(consumer, List.of()).size();
  }

  /** Returns the instructions that may have made an operand, in no particular order. */
  public Set<AbstractInsnNode> producers(AbstractInsnNode consumer, int operand) {
    List<SourceValue> values = operands.get(consumer);
    return values == null || operand >= values.size() ? Set.of() : values.get(operand).insns;
  }

  /** Returns the instruction that made an operand, if it is the same on every path. */
  public @Nullable AbstractInsnNode sole(AbstractInsnNode consumer, int operand) {
    Set<AbstractInsnNode> producers = producers(consumer, operand);
    return producers.size() == 1 ? producers.iterator().next() : null;
  }

  /** Returns every place that may consume the result of {@code producer}, in program order. */
  public List<Use> uses(AbstractInsnNode producer) {
    var uses = new ArrayList<Use>();
    for (AbstractInsnNode consumer : instructions) {
      List<SourceValue> values = operands.getOrDefault(consumer, List.of());
      for (int i = 0; i < values.size(); i++) {
        if (values.get(i).insns.contains(producer)) {
          uses.add(new Use(consumer, i));
        }
      }
    }
    return uses;
  }

  /**
   * Returns the uses of a value if none of them can get another value instead, and else an empty
   * list. The compiler may then change what {@code producer} yields, and those uses with it.
   */
  public List<Use> exclusiveUses(AbstractInsnNode producer) {
    List<Use> uses = uses(producer);
    boolean isExclusive =
        uses.stream().allMatch(use -> producer.equals(sole(use.consumer(), use.operand())));
    return isExclusive ? uses : List.of();
  }

  /** Returns every place that may consume {@code this}, in program order. */
  public List<Use> usesOfReceiver() {
    return usesOfParameter(0);
  }

  /** Returns every place that may consume the parameter in a variable, in program order. */
  public List<Use> usesOfParameter(int local) {
    return uses(parameter(local));
  }

  /** Returns the node that stands for the making of the parameter in a variable. */
  AbstractInsnNode parameter(int local) {
    return parameters.computeIfAbsent(local, key -> new InsnNode(Opcodes.NOP));
  }

  /** Records operands. An instruction's last visit sees its final frame. */
  private final class Tracker extends SourceInterpreter {
    Tracker() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), parameter(local));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
      if (instruction.getOpcode() == Opcodes.CHECKCAST) {
        return value;
      }
      operands.put(instruction, List.of(value));
      return super.unaryOperation(instruction, value);
    }

    @Override
    public SourceValue binaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second) {
      operands.put(instruction, List.of(first, second));
      return super.binaryOperation(instruction, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode instruction, SourceValue first, SourceValue second, SourceValue third) {
      operands.put(instruction, List.of(first, second, third));
      return super.ternaryOperation(instruction, first, second, third);
    }

    @Override
    public SourceValue naryOperation(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      operands.put(instruction, List.copyOf(values));
      return super.naryOperation(instruction, values);
    }
  }
}
