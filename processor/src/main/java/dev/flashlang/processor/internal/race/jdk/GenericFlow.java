package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.ReferenceCell;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;

/**
 * Follows objects through one call of a JDK method, by its generic signature alone.
 *
 * <p>A generic method cannot make a {@code T}, so each {@code T} that comes out has gone in. From
 * {@code <R> Stream<R> map(Function<? super T, ? extends R>)} it follows that the function gets the
 * stream's elements, and that the new stream holds the function's results.
 */
final class GenericFlow {
  private final TracedCall call;
  private final Heap heap;
  private final Callbacks callbacks;
  private final ContainerContents contents;

  /** The containers of which the objects that this call makes are views. */
  private final References backing;

  GenericFlow(TracedCall call, Heap heap, Callbacks callbacks, References backing) {
    this.call = call;
    this.heap = heap;
    this.callbacks = callbacks;
    this.contents = new ContainerContents(heap, callbacks);
    this.backing = backing;
  }

  /** Takes in all arguments: the functions last, since they are called with the others. */
  void consumeAll(List<GenericType> types, List<References> values) {
    for (boolean functions : new boolean[] {false, true}) {
      for (int i = 0; i < types.size(); i++) {
        if (isFunction(types.get(i)) == functions) {
          consume(types.get(i), values.get(i), "a" + i);
        }
      }
    }
  }

  /** Takes in a value that the method gets as {@code type}. {@code role} names that place. */
  void consume(GenericType type, References value, String role) {
    if (type instanceof GenericType.Variable variable) {
      cellOf(variable).add(value);
      fillByBound(variable, value, role);
      return;
    }
    var applied = (GenericType.Applied) type;
    if (isFunction(applied)) {
      apply(GenericType.signatureOf(applied), value, role);
    } else if (applied.raw() == Class.class && !applied.arguments().isEmpty()) {
      // Given a Class<T>, a method such as Enum.valueOf can return a T that nobody passed.
      consume(
          applied.arguments().get(0),
          References.of(heap.anyOf(ApiNames.OBJECT), Sharing.UNKNOWN),
          role);
    } else {
      for (int i = 0; i < applied.arguments().size(); i++) {
        String field = ContainerContents.fieldOf(applied.raw(), i);
        GenericType part = applied.arguments().get(i);
        if (field != null && !part.equals(GenericType.ANY)) {
          consume(part, contents.load(call, value, field), role + i);
        }
      }
    }
  }

  /** Returns what the method may give out as {@code type}. */
  References produce(GenericType type, String role) {
    if (type instanceof GenericType.Variable variable) {
      return cellOf(variable).read(call.caller());
    }
    var applied = (GenericType.Applied) type;
    if (applied.raw().isPrimitive()) {
      return References.IMMUTABLE;
    }
    if (applied.raw() == Object.class) {
      boolean anyShared = call.arguments().stream().anyMatch(References::anyShared);
      return References.of(
          heap.anyOf(ApiNames.OBJECT), anyShared ? Sharing.UNKNOWN : Sharing.PRIVATE);
    }
    String name = Type.getInternalName(applied.raw());
    HeapObject made = heap.make(call, role, name, HeapObject.Kind.FROM_JDK);
    References result = References.of(made, Sharing.PRIVATE);
    heap.store(made, HeapObject.BACKING, backing);
    if (isFunction(applied) && !applied.arguments().isEmpty()) {
      // A consumer for a callback to fill, as in mapMulti.
      consume(applied.arguments().get(0), contents.elements(call, result), role + "c");
    } else {
      fill(applied, result, role);
    }
    return result;
  }

  /** Stores, in containers of {@code type}, all that the method may put there. */
  void fill(GenericType.Applied type, References containers, String role) {
    for (int i = 0; i < type.arguments().size(); i++) {
      String field = ContainerContents.fieldOf(type.raw(), i);
      if (field != null && !type.arguments().get(i).equals(GenericType.ANY)) {
        contents.store(containers, field, produce(type.arguments().get(i), role + i));
      }
    }
  }

  /** The method fills a {@code C extends Collection<T>}, as {@code toCollection} does. */
  private void fillByBound(GenericType.Variable variable, References value, String role) {
    if (GenericType.of(variable.declaration().getBounds()[0]) instanceof GenericType.Applied bound
        && (Collection.class.isAssignableFrom(bound.raw())
            || Map.class.isAssignableFrom(bound.raw()))) {
      fill(bound, value, role);
      var change =
          new HeapEffect.Change(
              "a collector",
              HeapObject.ELEMENTS,
              HeapEffect.Mode.ACCUMULATES,
              HeapEffect.Excuse.NONE);
      call.writes(value, change);
    }
  }

  private void apply(GenericType.Signature signature, References function, String role) {
    var arguments = new ArrayList<>(List.of(function));
    for (GenericType parameter : signature.parameters()) {
      arguments.add(produce(parameter, role + "p" + arguments.size()));
    }
    TracedCall callback = call.nested(Callbacks.ROLE + role, signature.method(), arguments);
    consume(signature.result(), callbacks.call(callback), role + "r");
  }

  private ReferenceCell cellOf(GenericType.Variable variable) {
    return call.caller().cell(List.of(call.at(), call.path(), variable));
  }

  static boolean isFunction(GenericType type) {
    return type instanceof GenericType.Applied applied && GenericType.isFunction(applied.raw());
  }
}
