package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Call;
import dev.flashlang.processor.internal.race.heap.Context;
import dev.flashlang.processor.internal.race.heap.Effect;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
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
  void record(Call call, Class<?> type, References targets, Use use) {
    record(call, type, targets, use, false, new HashSet<>());
  }

  private void record(
      Call call, Class<?> type, References targets, Use use, boolean locked, Set<Reference> seen) {
    for (Reference target : targets) {
      if (target.object().isImmutable() || !seen.add(target)) {
        continue;
      }
      Call on = call.uncertainIf(!Call.isSure(target, targets, call.context()));
      boolean isSafe = locked || isSynchronised(target.object());
      if (use == Use.READS) {
        call.caller().recordRead(call.at(), call.context(), target, HeapObject.ELEMENTS);
      } else if (use == Use.UNKNOWN) {
        if (target.sharing().reachesOtherWorkers()) {
          call.doubts("is not known to leave a shared object alone");
        }
      } else if (isPrinter(target.object()) && !call.context().has(Context.Flag.IN_SINK)) {
        if (target.sharing().reachesOtherWorkers()) {
          call.doubts("writes to a shared stream, in an order that varies");
        }
      } else {
        on.writes(References.of(target), change(call, type, target.object(), isSafe));
      }
      if (use == Use.WRITES && !target.sharing().reachesOtherWorkers()) {
        References backing = heap.loadIfAny(call.caller(), target, HeapObject.BACKING);
        for (References given : call.parameters()) {
          backing.forEach(shown -> heap.store(shown.object(), HeapObject.ELEMENTS, given));
        }
        record(on, type, backing, use, isSafe, seen);
      }
    }
  }

  private Effect.Change change(Call call, Class<?> type, HeapObject target, boolean isSafe) {
    String name = call.target().name();
    boolean mayBeSafe =
        target.kind() == HeapObject.Kind.UNKNOWN
            && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
            && type.isInterface();
    Effect.Excuse excuse = mayBeSafe ? Effect.Excuse.UNKNOWN_CLASS : Effect.Excuse.NONE;
    return new Effect.Change(
        call.target().spelling(),
        HeapObject.ELEMENTS,
        Use.resets(type, name) ? Effect.Mode.RESETS : Effect.Mode.ACCUMULATES,
        isSafe ? Effect.Excuse.SYNCHRONISED : excuse);
  }

  private static boolean isSynchronised(HeapObject object) {
    return object.has(HeapObject.Trait.SYNCHRONISED) || JdkFacts.isSynchronised(object.type());
  }

  private boolean isPrinter(HeapObject object) {
    Class<?> type = classes.find(object.type());
    return type == PrintStream.class || type == PrintWriter.class;
  }
}
