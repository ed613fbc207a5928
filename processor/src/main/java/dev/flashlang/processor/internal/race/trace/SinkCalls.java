package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.Call;
import dev.flashlang.processor.internal.race.heap.Context;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.read.Api;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The rows that operators write, and whether one thread at a time is then in the sink. */
final class SinkCalls {
  private static final Call.Target ROW =
      Call.Target.virtual(Api.SINK, "row", "([Ljava/lang/Object;)V");

  /** The field in which a sink that an operator has lent holds the real one. */
  private static final String LENT = "<lent>";

  private final Dispatch dispatch;
  private final ClassIndex classes;
  private final Heap heap;

  SinkCalls(Dispatch dispatch, ClassIndex classes, Heap heap) {
    this.dispatch = dispatch;
    this.classes = classes;
    this.heap = heap;
  }

  /** Returns whether a call hands a row to a sink, perhaps through the compiler's guard. */
  boolean isRow(Call call) {
    Call.Target target = call.target();
    if (!target.name().equals(ROW.name())) {
      return false;
    }
    return target.isStatic()
        ? Api.isRuntimeClass(target.owner())
        : target.opcode() != Opcodes.INVOKESPECIAL
            && target.descriptor().equals(ROW.descriptor())
            && classes.isSubtype(target.owner(), Api.SINK);
  }

  /** Returns a call with the safe sinks that a kernel passes for parameters of the type Sink. */
  Call lendTo(Code callee, Call call) {
    boolean isInKernel =
        call.context().isInOperator()
            && !call.context().has(Context.Flag.INDIRECT)
            && classes.unit().owners().contains(call.caller().code().owner());
    if (!isInKernel || guardsItsCalls(callee)) {
      return call;
    }
    var arguments = new ArrayList<>(call.arguments());
    List<Type> types = callee.parameters();
    for (int i = callee.isStatic() ? 0 : 1; i < types.size(); i++) {
      if (types.get(i).equals(Type.getObjectType(Api.SINK))) {
        HeapObject lent = heap.make(call, LENT + i, Api.SINK, HeapObject.Kind.EXACT);
        heap.store(lent, LENT, arguments.get(i));
        arguments.set(i, References.of(lent, Sharing.PRIVATE));
      }
    }
    return call.with(arguments);
  }

  /** A sink may change whatever it likes. It is traced to learn whether the operator reads that. */
  void row(Call call) {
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

  private void trace(Call call, Reference sink) {
    if (dispatch.overrides(sink.object(), ROW.name(), ROW.descriptor())) {
      Context inSink = call.context().with(Context.Flag.IN_SINK, true);
      dispatch.select(call.nested("sink", ROW, call.arguments()).in(inSink).on(sink), sink);
    }
  }

  /** Nothing else is of exactly an interface. */
  private static boolean isLent(HeapObject sink) {
    return sink.kind() == HeapObject.Kind.EXACT && sink.type().equals(Api.SINK);
  }

  private boolean guardsItsCalls(Code code) {
    return classes.isCompiled(code.owner()) || classes.unit().source().rewritesEveryClass();
  }
}
