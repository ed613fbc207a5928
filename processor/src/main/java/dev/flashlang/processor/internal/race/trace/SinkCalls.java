package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The rows that operators write, and whether one thread at a time is then in the sink. */
final class SinkCalls {
  private static final TracedCall.Target ROW =
      TracedCall.Target.virtual(ApiNames.SINK, "row", "([Ljava/lang/Object;)V");

  /** The field in which a sink that an operator has lent holds the real one. */
  private static final String LENT = "<lent>";

  private final CallDispatcher dispatcher;
  private final ClassIndex classes;
  private final Heap heap;

  SinkCalls(CallDispatcher dispatcher, ClassIndex classes, Heap heap) {
    this.dispatcher = dispatcher;
    this.classes = classes;
    this.heap = heap;
  }

  /** Returns whether a call hands a row to a sink, perhaps through the compiler's guard. */
  boolean isRow(TracedCall call) {
    TracedCall.Target target = call.target();
    if (!target.name().equals(ROW.name())) {
      return false;
    }
    return target.isStatic()
        ? ApiNames.isRuntimeClass(target.owner())
        : target.opcode() != Opcodes.INVOKESPECIAL
            && target.descriptor().equals(ROW.descriptor())
            && classes.isSubtype(target.owner(), ApiNames.SINK);
  }

  /** Returns a call with the safe sinks that a kernel passes for parameters of the type Sink. */
  TracedCall lendTo(Code callee, TracedCall call) {
    boolean isInKernel =
        call.context().isInOperator()
            && !call.context().has(CallContext.Flag.INDIRECT)
            && classes.unit().owners().contains(call.caller().code().owner());
    if (!isInKernel || guardsItsCalls(callee)) {
      return call;
    }
    var arguments = new ArrayList<>(call.arguments());
    List<Type> types = callee.parameters();
    for (int i = callee.isStatic() ? 0 : 1; i < types.size(); i++) {
      if (types.get(i).equals(Type.getObjectType(ApiNames.SINK))) {
        HeapObject lent = heap.make(call, LENT + i, ApiNames.SINK, HeapObject.Kind.EXACT);
        heap.store(lent, LENT, arguments.get(i));
        arguments.set(i, References.of(lent, Sharing.PRIVATE));
      }
    }
    return call.with(arguments);
  }

  /** A sink may change whatever it likes. It is traced to learn whether the operator reads that. */
  void row(TracedCall call) {
    boolean isGuarded = call.target().isStatic() || guardsItsCalls(call.caller().code());
    for (Reference sink : call.arguments().get(0)) {
      References lent = heap.loadIfAny(call.caller(), sink, LENT);
      if (!isGuarded && !isLent(sink.object())) {
        call.doubts(
            "is called by a class that was compiled without the Flash processor, so several"
                + " workers may be in the sink at once");
      }
      lent.plus(References.of(sink)).forEach(each -> trace(call, each));
    }
  }

  private void trace(TracedCall call, Reference sink) {
    if (dispatcher.overrides(sink.object(), ROW.name(), ROW.descriptor())) {
      CallContext inSink = call.context().with(CallContext.Flag.IN_SINK, true);
      dispatcher.select(call.nested("sink", ROW, call.arguments()).in(inSink).on(sink), sink);
    }
  }

  /**
   * Returns whether this stands for the locking wrapper of a sink. It is the only object whose
   * exact type is the interface.
   */
  private static boolean isLent(HeapObject sink) {
    return sink.kind() == HeapObject.Kind.EXACT && sink.type().equals(ApiNames.SINK);
  }

  private boolean guardsItsCalls(Code code) {
    return classes.isCompiled(code.owner()) || classes.unit().source().rewritesEveryClass();
  }
}
