package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.Body;
import dev.flashlang.processor.internal.check.Shape;
import dev.flashlang.processor.internal.check.Shape.Members;
import dev.flashlang.processor.internal.check.Shape.Null;
import dev.flashlang.processor.internal.check.Shape.Plain;
import dev.flashlang.processor.internal.check.Shape.Tally;
import dev.flashlang.processor.internal.check.Step;
import dev.flashlang.processor.internal.check.Value;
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
final class Variables {
  private final Assembler asm;
  private final Body body;
  private final Map<Place, Register> registers = new HashMap<>();
  private final Map<Integer, Held> unchanged = new HashMap<>();

  /** A part of a variable, or at a negative position of a stack entry. */
  private record Place(int position, int part, int loadOpcode) {}

  Variables(Assembler asm, Body body) {
    this.asm = asm;
    this.body = body;
  }

  /** Gives the parameters their values. One that the body never assigns needs no copy. */
  void bind(List<Held> arguments) {
    Set<Integer> assigned = new HashSet<>();
    for (Step step : body.steps()) {
      if (step.instruction() instanceof IincInsnNode increment) {
        assigned.add(increment.var);
      } else if (step.instruction() instanceof VarInsnNode access
          && access.getOpcode() >= Opcodes.ISTORE) {
        assigned.add(access.var);
      }
    }
    int slot = 0;
    for (Held argument : arguments) {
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
  void move(Step step, Frame<Value> before) {
    int top = before.getStackSize() - 1;
    if (step.instruction() instanceof IincInsnNode increment) {
      asm.increment(local(increment.var, Plain.of(Type.INT_TYPE)).main(), increment.incr);
    } else if (!(step.instruction() instanceof VarInsnNode access)) {
      shuffle(step, before);
    } else if (access.getOpcode() < Opcodes.ISTORE) {
      Shape shape = before.getLocal(access.var).shape();
      local(access.var, shape).push(asm);
      give(top + 1, shape);
    } else if (before.getStack(top).shape() instanceof Null) {
      asm.op(Opcodes.POP);
      storeNull(access.var);
    } else {
      Shape shape = before.getStack(top).shape();
      asm.load(sideParts(top, shape));
      asm.store(local(access.var, shape).parts());
    }
  }

  /** Moves the top of the stack, which lies at {@code depth}, wholly into registers. */
  Held take(int depth, Shape shape) {
    Held held = at(~depth, shape);
    asm.store(held.main());
    return held;
  }

  /** Turns all parts of a value, which are on the stack, into the entry at {@code depth}. */
  void give(int depth, Shape shape) {
    asm.store(sideParts(depth, shape));
  }

  private void shuffle(Step step, Frame<Value> before) {
    asm.op(step.instruction().getOpcode());
    List<Integer> sources = body.sources(step);
    var targets = new ArrayList<Register>();
    for (int depth = 0; depth < sources.size(); depth++) {
      int source = sources.get(depth);
      if (source != depth) {
        Shape shape = before.getStack(source).shape();
        asm.load(sideParts(source, shape));
        targets.addAll(sideParts(depth, shape));
      }
    }
    asm.store(targets);
  }

  /** Paths meet without converting variables, so null is stored in every shape that it may meet. */
  private void storeNull(int slot) {
    Set<List<Type>> done = new HashSet<>();
    var shapes = new ArrayList<Shape>(List.of(Plain.of(Names.OBJECT)));
    for (Step step : body.steps()) {
      Shape shape = Objects.requireNonNull(body.frame(step.instruction())).getLocal(slot).shape();
      boolean nullable = shape instanceof Members || shape instanceof Tally || !shape.isPresent();
      if (shape.isLowered() && nullable && done.add(Held.layout(shape))) {
        shapes.add(shape);
      }
    }
    for (Shape shape : shapes) {
      Conversions.pushNull(asm, shape);
      asm.store(local(slot, shape).parts());
    }
  }

  /** Returns the registers of a variable. */
  Held local(int slot, Shape shape) {
    Held argument = unchanged.get(slot);
    return argument != null ? new Held(shape, argument.parts()) : at(slot, shape);
  }

  private List<Register> sideParts(int depth, Shape shape) {
    int count = Held.layout(shape).size();
    return count == 1 ? List.of() : at(~depth, shape).parts().subList(1, count);
  }

  private Held at(int position, Shape shape) {
    var parts = new ArrayList<Register>();
    for (Type type : Held.layout(shape)) {
      var place = new Place(position, parts.size(), type.getOpcode(Opcodes.ILOAD));
      parts.add(registers.computeIfAbsent(place, key -> asm.fresh(type)));
    }
    return new Held(shape, parts);
  }
}
