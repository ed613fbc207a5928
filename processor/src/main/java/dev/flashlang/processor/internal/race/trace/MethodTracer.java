package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.ReferenceCell;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.Code;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.Value;

/** Carries references through the instructions of one invocation. */
final class MethodTracer extends Interpreter<MethodTracer.Slot> {
  private static final String PRIMITIVE_ARRAYS = "ZCFDBSIJ";

  private final BasicInterpreter sizes = new BasicInterpreter();
  private final Invocation invocation;
  private final Code code;
  private final Heap heap;
  private final FieldAccesses fields;
  private final CallDispatcher dispatcher;
  private final Budget budget;

  /** A variable or an entry of the stack. */
  record Slot(int size, References references) implements Value {
    @Override
    public int getSize() {
      return size;
    }
  }

  MethodTracer(
      Invocation invocation,
      Heap heap,
      FieldAccesses fields,
      CallDispatcher dispatcher,
      Budget budget) {
    super(Opcodes.ASM9);
    this.budget = budget;
    this.invocation = invocation;
    this.code = invocation.code();
    this.heap = heap;
    this.fields = fields;
    this.dispatcher = dispatcher;
  }

  void run() {
    try {
      new Analyzer<>(this).analyze(code.owner(), code.method());
    } catch (AnalyzerException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("invalid bytecode in " + code.method().name, e);
    }
  }

  @Override
  public @Nullable Slot newValue(@Nullable Type type) {
    int size = type == null ? 1 : type.getSize();
    return size == 0 ? null : new Slot(size, References.NONE);
  }

  @Override
  public Slot newParameterValue(boolean isInstanceMethod, int local, Type type) {
    int position = 0;
    for (int slot = 0; slot < local; position++) {
      slot += code.parameters().get(position).getSize();
    }
    return new Slot(type.getSize(), invocation.parameter(position).read(invocation));
  }

  @Override
  public Slot newExceptionValue(TryCatchBlockNode block, Frame<Slot> frame, Type type) {
    References unknown = References.of(heap.anyOf(type.getInternalName()), Sharing.PRIVATE);
    return new Slot(1, unknown.plus(dispatcher.cast(thrown().read(invocation), type)));
  }

  @Override
  public @Nullable Slot newOperation(AbstractInsnNode at) throws AnalyzerException {
    References made =
        switch (at.getOpcode()) {
          case Opcodes.NEW -> allocate(at, ((TypeInsnNode) at).desc);
          case Opcodes.GETSTATIC -> fields.getStatic(invocation, contextAt(at), (FieldInsnNode) at);
          case Opcodes.LDC -> References.IMMUTABLE;
          default -> References.NONE;
        };
    return slot(sizes.newOperation(at), made);
  }

  @Override
  public Slot copyOperation(AbstractInsnNode at, Slot value) {
    budget.spend(1 + value.references().size());
    return value;
  }

  @Override
  public @Nullable Slot unaryOperation(AbstractInsnNode at, Slot value) throws AnalyzerException {
    References operand = value.references();
    References result =
        switch (at.getOpcode()) {
          case Opcodes.GETFIELD ->
              fields.get(invocation, contextAt(at), (FieldInsnNode) at, operand);
          case Opcodes.CHECKCAST ->
              dispatcher.cast(operand, Type.getObjectType(((TypeInsnNode) at).desc));
          case Opcodes.NEWARRAY ->
              allocate(
                  at,
                  "[" + PRIMITIVE_ARRAYS.charAt(((IntInsnNode) at).operand - Opcodes.T_BOOLEAN));
          case Opcodes.ANEWARRAY ->
              allocate(at, "[" + Type.getObjectType(((TypeInsnNode) at).desc).getDescriptor());
          case Opcodes.ATHROW -> {
            thrown().add(operand);
            yield References.NONE;
          }
          case Opcodes.PUTSTATIC -> {
            fields.putStatic(statement(at), (FieldInsnNode) at, operand);
            yield References.NONE;
          }
          default -> References.NONE;
        };
    return slot(sizes.unaryOperation(at, null), result);
  }

  @Override
  public @Nullable Slot binaryOperation(AbstractInsnNode at, Slot first, Slot second)
      throws AnalyzerException {
    References result = References.NONE;
    if (at.getOpcode() == Opcodes.PUTFIELD) {
      fields.put(statement(at), (FieldInsnNode) at, first.references(), second.references());
    } else if (at.getOpcode() >= Opcodes.IALOAD && at.getOpcode() <= Opcodes.SALOAD) {
      result = fields.getElement(statement(at), first.references());
    }
    return slot(sizes.binaryOperation(at, null, null), result);
  }

  @Override
  public @Nullable Slot ternaryOperation(AbstractInsnNode at, Slot array, Slot index, Slot value) {
    fields.putElement(statement(at), array.references(), value.references());
    return null;
  }

  @Override
  public @Nullable Slot naryOperation(AbstractInsnNode at, List<? extends Slot> values)
      throws AnalyzerException {
    List<References> arguments = values.stream().map(Slot::references).toList();
    References result;
    if (at instanceof MultiANewArrayInsnNode array) {
      result = allocate(at, array.desc);
      References level = result;
      for (int depth = 1; depth < array.dims; depth++) {
        References rows = allocate(at, array.desc.substring(depth));
        level.forEach(outer -> heap.store(outer.object(), HeapObject.ELEMENTS, rows));
        level = rows;
      }
    } else if (at instanceof InvokeDynamicInsnNode site) {
      var target =
          new TracedCall.Target(Opcodes.INVOKESTATIC, site.bsm.getOwner(), site.name, site.desc);
      result = dispatcher.dynamic(call(at, target, arguments), site);
    } else {
      var method = (MethodInsnNode) at;
      result = dispatcher.call(call(at, TracedCall.Target.of(method), arguments));
      result = dispatcher.cast(result, Type.getReturnType(method.desc));
    }
    return slot(sizes.naryOperation(at, List.of()), result);
  }

  @Override
  public void returnOperation(AbstractInsnNode at, Slot value, Slot expected) {
    invocation.result().add(value.references());
  }

  @Override
  public Slot merge(Slot one, Slot other) {
    if (one.equals(other)) {
      return one;
    }
    return new Slot(Math.min(one.size(), other.size()), one.references().plus(other.references()));
  }

  private @Nullable Slot slot(@Nullable BasicValue type, References references) {
    budget.spend(1 + references.size());
    return type == null
        ? null
        : new Slot(type.getSize(), type.isReference() ? references : References.NONE);
  }

  private References allocate(AbstractInsnNode at, String type) {
    var origin = new HeapObject.Place(invocation, at);
    return References.of(heap.make(origin, "", type, HeapObject.Kind.EXACT), Sharing.PRIVATE);
  }

  private TracedCall call(
      AbstractInsnNode at, TracedCall.Target target, List<References> arguments) {
    return new TracedCall(invocation, at, "", contextAt(at), target, arguments, true);
  }

  /** Presents an instruction that is no call as one without arguments. */
  private TracedCall statement(AbstractInsnNode at) {
    var nothing =
        new TracedCall.Target(Opcodes.INVOKESTATIC, code.owner(), code.method().name, "()V");
    return call(at, nothing, List.of());
  }

  private CallContext contextAt(AbstractInsnNode at) {
    CallContext context = invocation.context();
    if (!context.isInOperator()) {
      return context;
    }
    return context
        .with(CallContext.Flag.LOCKED, BytecodeIdioms.holdsLock(code, at))
        .with(CallContext.Flag.FAILING, BytecodeIdioms.leadsToThrow(at));
  }

  /** Returns the exceptions that any code of this operator throws, or else this method. */
  private ReferenceCell thrown() {
    CallContext.OperatorCall operator = invocation.context().operator();
    return operator == null ? invocation.cell("thrown") : operator.driver().cell(operator);
  }
}
