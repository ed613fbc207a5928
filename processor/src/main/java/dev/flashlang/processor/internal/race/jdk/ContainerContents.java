package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Reads and fills the JDK's containers, which have elements and perhaps keys. */
final class ContainerContents {
  private static final String GIVES_OBJECT = "()Ljava/lang/Object;";
  private static final String GIVES_ITERATOR = "()Ljava/util/Iterator;";

  private final Heap heap;
  private final Callbacks callbacks;

  ContainerContents(Heap heap, Callbacks callbacks) {
    this.heap = heap;
    this.callbacks = callbacks;
  }

  /** Returns the field for the values of a class's type argument, if that stands for content. */
  static @Nullable String fieldOf(Class<?> type, int position) {
    boolean hasKeys =
        Map.class.isAssignableFrom(type)
            || Map.Entry.class.isAssignableFrom(type)
            || Dictionary.class.isAssignableFrom(type);
    if (position == (hasKeys ? 1 : 0)) {
      return HeapObject.ELEMENTS;
    }
    return position == 0 ? HeapObject.KEYS : null;
  }

  References elements(TracedCall call, References containers) {
    return load(call, containers, HeapObject.ELEMENTS);
  }

  /** Returns the elements or the keys of some containers, which {@code call} reads. */
  References load(TracedCall call, References containers, String field) {
    return containers.flatMap(
        container -> {
          call.caller().recordRead(call.at(), call.context(), container, HeapObject.ELEMENTS);
          References own = fromOwnCode(call, container);
          if (own != null) {
            return own.plus(heap.loadIfAny(call.caller(), container, field));
          }
          String type = container.object().type();
          Type element =
              Type.getType(type.startsWith("[") ? type.substring(1) : "L" + ApiNames.OBJECT + ";");
          return heap.isImmutable(element)
              ? References.IMMUTABLE
              : heap.load(call.caller(), container, field, element.getInternalName());
        });
  }

  /** Adds to the elements or the keys of some containers. */
  void store(References containers, String field, References values) {
    containers.forEach(container -> heap.store(container.object(), field, values));
  }

  /** The JDK reads a user's own list, iterable or iterator through the methods that it declares. */
  private @Nullable References fromOwnCode(TracedCall call, Reference container) {
    HeapObject object = container.object();
    References self = References.of(container);
    if (callbacks.overrides(object, "iterator", GIVES_ITERATOR)) {
      References iterator = ask(call, "java/lang/Iterable", "iterator", GIVES_ITERATOR, self);
      return next(call, iterator);
    }
    if (callbacks.overrides(object, "next", GIVES_OBJECT)) {
      return next(call, self);
    }
    String get = "(I)Ljava/lang/Object;";
    return callbacks.overrides(object, "get", get)
        ? ask(call, "java/util/List", "get", get, self, References.NONE)
        : null;
  }

  private References next(TracedCall call, References iterator) {
    ask(call, "java/util/Iterator", "hasNext", "()Z", iterator);
    return ask(call, "java/util/Iterator", "next", GIVES_OBJECT, iterator);
  }

  /**
   * Traces a method of a user's container that the JDK may call. The call counts as uncertain,
   * since the JDK's method may not need the elements at all.
   */
  private References ask(
      TracedCall call, String owner, String name, String descriptor, References... arguments) {
    var target = TracedCall.Target.virtual(owner, name, descriptor);
    return callbacks.call(call.nested(name, target, List.of(arguments)).uncertainIf(true));
  }
}
