package dev.flashlang.processor.internal.check.body;

import dev.flashlang.processor.internal.check.shape.ShapeJoins;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape.Conflict;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.link.Boxes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Runs one instruction as Java would, to learn what it takes and the type of what it leaves. */
public final class OperandInterpreter extends Interpreter<Value> {
  public static final Value UNSET = Value.of(new Conflict("unset", "set"));

  private final BasicInterpreter types =
      new BasicInterpreter(Opcodes.ASM9) {
        @Override
        public @Nullable BasicValue newValue(@Nullable Type type) {
          return type != null && Boxes.isReference(type)
              ? new BasicValue(type)
              : super.newValue(type);
        }
      };
  private List<Value> taken = List.of();
  private @Nullable Value left;

  private OperandInterpreter() {
    super(Opcodes.ASM9);
  }

  /** Returns the instruction that would keep {@code node} as it is. */
  public static Instruction of(AbstractInsnNode node, Frame<Value> before) {
    var operands = new OperandInterpreter();
    operands.run(node, new Frame<>(before));
    var keep = new Lowering.Keep(Cost.TOTAL, null);
    return new Instruction(node, keep, List.of(), List.of(), operands.left, node)
        .taking(operands.taken);
  }

  /** Applies an instruction that only loads, stores, copies or drops values. */
  static void move(AbstractInsnNode node, Frame<Value> frame) {
    new OperandInterpreter().run(node, frame);
  }

  /** Returns whether {@link #move} takes {@code opcode}. */
  public static boolean moves(int opcode) {
    return (opcode >= Opcodes.ILOAD && opcode <= Opcodes.ALOAD)
        || (opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE)
        || (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP)
        || opcode == Opcodes.IINC;
  }

  @Override
  public @Nullable Value newValue(@Nullable Type type) {
    return type == null ? UNSET : Value.of(Plain.of(type));
  }

  @Override
  public @Nullable Value newOperation(AbstractInsnNode node) throws AnalyzerException {
    if (node.getOpcode() == Opcodes.ACONST_NULL) {
      left = Value.of(new Null());
    } else if (node instanceof LdcInsnNode constant
        && constant.cst instanceof Type literal
        && literal.getSort() != Type.METHOD) {
      left = Value.of(new Plain(Type.getType(Class.class), false, literal));
    } else {
      note(List.of(), types.newOperation(node));
    }
    return left;
  }

  @Override
  public Value copyOperation(AbstractInsnNode node, Value value) {
    return value;
  }

  @Override
  public @Nullable Value unaryOperation(AbstractInsnNode node, Value value)
      throws AnalyzerException {
    return note(List.of(value), types.unaryOperation(node, null));
  }

  @Override
  public @Nullable Value binaryOperation(AbstractInsnNode node, Value first, Value second)
      throws AnalyzerException {
    BasicValue result = types.binaryOperation(node, null, null);
    if (node.getOpcode() == Opcodes.AALOAD
        && first.shape() instanceof Plain array
        && array.type().getSort() == Type.ARRAY) {
      result = new BasicValue(Type.getType(array.type().getDescriptor().substring(1)));
    }
    return note(List.of(first, second), result);
  }

  @Override
  public @Nullable Value ternaryOperation(
      AbstractInsnNode node, Value first, Value second, Value third) {
    return note(List.of(first, second, third), null);
  }

  @Override
  public @Nullable Value naryOperation(AbstractInsnNode node, List<? extends Value> values)
      throws AnalyzerException {
    return note(List.copyOf(values), types.naryOperation(node, List.of()));
  }

  @Override
  public void returnOperation(AbstractInsnNode node, Value value, Value expected) {
    taken = List.of(value);
  }

  @Override
  public Value merge(Value one, Value other) {
    return ShapeJoins.join(one, other, false);
  }

  private @Nullable Value note(List<Value> operands, @Nullable BasicValue result) {
    taken = operands;
    left = result == null ? null : newValue(result.getType());
    return left;
  }

  private void run(AbstractInsnNode node, Frame<Value> frame) {
    try {
      frame.execute(node, this);
    } catch (AnalyzerException e) {
      throw new IllegalStateException("invalid bytecode", e);
    }
  }
}
