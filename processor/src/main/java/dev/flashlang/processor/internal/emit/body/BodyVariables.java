package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.link.RuntimeType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The registers of one copy of a body. On the stack a value has only its first part; the others lie
 * in registers that belong to its depth.
 */
final class BodyVariables {
  private final Assembler asm;
  private final Body body;
  private final Map<Place, Register> registers = new HashMap<>();
  private final Map<Integer, LoweredValue> unchanged = new HashMap<>();

  /**
   * One part of a value. The position is a variable's slot, or {@code ~depth} for an entry of the
   * stack.
   */
  private record Place(int position, int part, int loadOpcode) {}

  BodyVariables(Assembler asm, Body body) {
    this.asm = asm;
    this.body = body;
  }

  /** Gives the parameters their values. One that the body never assigns needs no copy. */
  void bind(List<LoweredValue> arguments) {
    Set<Integer> assigned = new HashSet<>();
    for (Instruction instruction : body.instructions()) {
      if (instruction.node() instanceof IincInsnNode increment) {
        assigned.add(increment.var);
      } else if (instruction.node() instanceof VarInsnNode access
          && access.getOpcode() >= Opcodes.ISTORE) {
        assigned.add(access.var);
      }
    }
    int slot = 0;
    for (LoweredValue argument : arguments) {
      if (!assigned.contains(slot)) {
        unchanged.put(slot, argument);
      } else if (argument.shape() instanceof Null) {
        storeNull(slot);
      } else {
        argument.push(asm);
        asm.store(local(slot, argument.shape()).parts());
      }
      slot += Value.of(argument.shape()).getSize();
    }
  }

  /** Emits a load, a store, an increment, or a shuffle of the stack. */
  void move(Instruction instruction, Frame<Value> before) {
    int top = before.getStackSize() - 1;
    if (instruction.node() instanceof IincInsnNode increment) {
      asm.increment(local(increment.var, Plain.of(Type.INT_TYPE)).main(), increment.incr);
    } else if (!(instruction.node() instanceof VarInsnNode access)) {
      shuffle(instruction, before);
    } else if (access.getOpcode() < Opcodes.ISTORE) {
      ValueShape shape = before.getLocal(access.var).shape();
      local(access.var, shape).push(asm);
      give(top + 1, shape);
    } else if (before.getStack(top).shape() instanceof Null) {
      asm.op(Opcodes.POP);
      storeNull(access.var);
    } else {
      ValueShape shape = before.getStack(top).shape();
      asm.load(sideParts(top, shape));
      asm.store(local(access.var, shape).parts());
    }
  }

  /** Moves the top of the stack, which lies at {@code depth}, wholly into registers. */
  LoweredValue take(int depth, ValueShape shape) {
    LoweredValue lowered = at(~depth, shape);
    asm.store(lowered.main());
    return lowered;
  }

  /** Turns all parts of a value, which are on the stack, into the entry at {@code depth}. */
  void give(int depth, ValueShape shape) {
    asm.store(sideParts(depth, shape));
  }

  private void shuffle(Instruction instruction, Frame<Value> before) {
    asm.op(instruction.node().getOpcode());
    List<Integer> sources = body.sources(instruction);
    var targets = new ArrayList<Register>();
    for (int depth = 0; depth < sources.size(); depth++) {
      int source = sources.get(depth);
      if (source != depth) {
        ValueShape shape = before.getStack(source).shape();
        asm.load(sideParts(source, shape));
        targets.addAll(sideParts(depth, shape));
      }
    }
    asm.store(targets);
  }

  /**
   * Assigns {@code null} to a variable, in each shape that the variable has anywhere in the body.
   * Variables are not converted where paths meet, so the registers of each shape must be ready.
   */
  private void storeNull(int slot) {
    Set<List<Type>> done = new HashSet<>();
    var shapes = new ArrayList<ValueShape>(List.of(Plain.of(RuntimeType.OBJECT.type())));
    for (Instruction instruction : body.instructions()) {
      ValueShape shape =
          Objects.requireNonNull(body.frame(instruction.node())).getLocal(slot).shape();
      boolean nullable = shape instanceof Members || shape instanceof Tally || !shape.isPresent();
      if (shape.isLowered() && nullable && done.add(LoweredValue.layout(shape))) {
        shapes.add(shape);
      }
    }
    for (ValueShape shape : shapes) {
      Conversions.pushNull(asm, shape);
      asm.store(local(slot, shape).parts());
    }
  }

  /** Returns the registers of a variable. */
  LoweredValue local(int slot, ValueShape shape) {
    LoweredValue argument = unchanged.get(slot);
    return argument != null ? new LoweredValue(shape, argument.parts()) : at(slot, shape);
  }

  private List<Register> sideParts(int depth, ValueShape shape) {
    int count = LoweredValue.layout(shape).size();
    return count == 1 ? List.of() : at(~depth, shape).parts().subList(1, count);
  }

  private LoweredValue at(int position, ValueShape shape) {
    var parts = new ArrayList<Register>();
    for (Type type : LoweredValue.layout(shape)) {
      var place = new Place(position, parts.size(), type.getOpcode(Opcodes.ILOAD));
      parts.add(registers.computeIfAbsent(place, key -> asm.fresh(type)));
    }
    return new LoweredValue(shape, parts);
  }
}
