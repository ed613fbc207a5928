package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;

/** Stands in for {@code clone}, on arrays, on the JDK's classes and as {@code super.clone()}. */
final class Clones {
  private final Heap heap;
  private final JdkClasses classes;
  private final Callbacks callbacks;
  private final ContainerContents contents;

  Clones(Heap heap, JdkClasses classes, Callbacks callbacks) {
    this.heap = heap;
    this.classes = classes;
    this.callbacks = callbacks;
    this.contents = new ContainerContents(heap, callbacks);
  }

  /** A copy is private, and what it holds is as shared as it was. */
  References of(TracedCall call, Reference original) {
    HeapObject object = original.object();
    boolean isExact = object.kind() == HeapObject.Kind.EXACT;
    boolean isUsers = classes.find(object.type()) == null;
    String type = object.type().equals(ApiNames.OBJECT) ? call.target().owner() : object.type();
    HeapObject made =
        heap.make(
            call, "copy", type, isExact || isUsers ? object.kind() : HeapObject.Kind.FROM_JDK);
    References self = References.of(original);
    heap.store(made, HeapObject.ELEMENTS, contents.elements(call, self));
    if (!type.startsWith("[")) {
      heap.store(made, HeapObject.KEYS, contents.load(call, self, HeapObject.KEYS));
    }
    callbacks
        .fieldsOf(object)
        .forEach(
            (field, declared) ->
                heap.store(made, field, heap.load(call.caller(), original, field, declared)));
    return References.of(made, Sharing.PRIVATE);
  }
}
