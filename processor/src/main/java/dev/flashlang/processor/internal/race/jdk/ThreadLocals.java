package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.heap.ValueOrigins;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code ThreadLocal}. Each thread runs its supplier, and so owns what that makes.
 */
final class ThreadLocals {
  private static final String INITIAL = "<initial>";
  private static final String GIVES_OBJECT = "()Ljava/lang/Object;";

  private final Heap heap;
  private final Callbacks callbacks;

  ThreadLocals(Heap heap, Callbacks callbacks) {
    this.heap = heap;
    this.callbacks = callbacks;
  }

  /** Traces one of its methods. Only {@code withInitial} has no receiver. */
  References call(TracedCall call, @Nullable Reference receiver) {
    String name = call.target().name();
    if (receiver == null) {
      HeapObject made = heap.make(call, name, call.target().owner(), HeapObject.Kind.FROM_JDK);
      heap.store(made, INITIAL, call.arguments().get(0));
      return References.of(made, Sharing.PRIVATE);
    }
    HeapObject local = receiver.object();
    References perThread = References.of(local, Sharing.PER_THREAD);
    if (name.equals("set") || name.equals("remove")) {
      call.parameters().forEach(value -> heap.store(local, HeapObject.ELEMENTS, value));
      boolean builds = name.equals("set") && ValueOrigins.comesFromCall(call, 1, "get");
      HeapEffect.Mode mode = builds ? HeapEffect.Mode.ACCUMULATES : HeapEffect.Mode.RESETS;
      String what = call.target().spelling();
      call.writes(
          perThread,
          new HeapEffect.Change(what, HeapObject.ELEMENTS, mode, HeapEffect.Excuse.NONE));
    }
    if (!name.equals("get")) {
      return References.IMMUTABLE;
    }
    References values = local.field(HeapObject.ELEMENTS).read(call.caller());
    var supply = TracedCall.Target.virtual("java/util/function/Supplier", "get", GIVES_OBJECT);
    References supplier = heap.loadIfAny(call.caller(), receiver, INITIAL);
    values = values.plus(callbacks.call(call.nested("initial", supply, List.of(supplier))));
    if (callbacks.overrides(local, "initialValue", GIVES_OBJECT)) {
      var initial = TracedCall.Target.virtual(local.type(), "initialValue", GIVES_OBJECT);
      values =
          values.plus(
              callbacks.call(call.nested("own", initial, List.of(References.of(receiver)))));
    }
    if (local.kind() == HeapObject.Kind.UNKNOWN) {
      values = values.plus(References.of(heap.anyOf(ApiNames.OBJECT), Sharing.PRIVATE));
    }
    return values.replacing(Sharing.PRIVATE, Sharing.PER_THREAD);
  }
}
