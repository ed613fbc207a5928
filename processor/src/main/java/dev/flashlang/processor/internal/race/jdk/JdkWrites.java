package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Records what a call of the JDK changes. */
final class JdkWrites {
  private final Heap heap;
  private final JdkClasses classes;

  JdkWrites(Heap heap, JdkClasses classes) {
    this.heap = heap;
    this.classes = classes;
  }

  /** Records that a method of the class {@code type} uses {@code targets} in some way. */
  void record(TracedCall call, Class<?> type, References targets, JdkMethodUse use) {
    record(call, type, targets, use, false, new HashSet<>());
  }

  private void record(
      TracedCall call,
      Class<?> type,
      References targets,
      JdkMethodUse use,
      boolean locked,
      Set<Reference> seen) {
    for (Reference target : targets) {
      if (target.object().isImmutable() || !seen.add(target)) {
        continue;
      }
      TracedCall on = call.uncertainIf(!TracedCall.isSure(target, targets, call.context()));
      boolean isSafe = locked || isSynchronised(target.object());
      if (use == JdkMethodUse.READS) {
        call.caller().recordRead(call.at(), call.context(), target, HeapObject.ELEMENTS);
      } else if (use == JdkMethodUse.UNKNOWN) {
        if (target.sharing().reachesOtherWorkers()) {
          call.doubts("is not known to leave a shared object alone");
        }
      } else if (isPrinter(target.object()) && !call.context().has(CallContext.Flag.IN_SINK)) {
        if (target.sharing().reachesOtherWorkers()) {
          call.doubts("writes to a shared stream, in an order that varies");
        }
      } else {
        on.writes(References.of(target), change(call, type, target.object(), isSafe));
      }
      if (use == JdkMethodUse.WRITES && !target.sharing().reachesOtherWorkers()) {
        References backing = heap.loadIfAny(call.caller(), target, HeapObject.BACKING);
        for (References given : call.parameters()) {
          backing.forEach(shown -> heap.store(shown.object(), HeapObject.ELEMENTS, given));
        }
        record(on, type, backing, use, isSafe, seen);
      }
    }
  }

  private HeapEffect.Change change(
      TracedCall call, Class<?> type, HeapObject target, boolean isSafe) {
    String name = call.target().name();
    boolean mayBeSafe =
        target.kind() == HeapObject.Kind.UNKNOWN
            && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
            && type.isInterface();
    HeapEffect.Excuse excuse = mayBeSafe ? HeapEffect.Excuse.UNKNOWN_CLASS : HeapEffect.Excuse.NONE;
    return new HeapEffect.Change(
        call.target().spelling(),
        HeapObject.ELEMENTS,
        JdkMethodUse.resets(type, name) ? HeapEffect.Mode.RESETS : HeapEffect.Mode.ACCUMULATES,
        isSafe ? HeapEffect.Excuse.SYNCHRONISED : excuse);
  }

  private static boolean isSynchronised(HeapObject object) {
    return object.has(HeapObject.Trait.SYNCHRONISED) || JdkFacts.isSynchronised(object.type());
  }

  private boolean isPrinter(HeapObject object) {
    Class<?> type = classes.find(object.type());
    return type == PrintStream.class || type == PrintWriter.class;
  }
}
