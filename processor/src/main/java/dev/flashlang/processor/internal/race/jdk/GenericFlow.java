package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Call;
import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Cell;
import dev.flashlang.processor.internal.race.heap.Effect;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.read.Api;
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
  private final Call call;
  private final Heap heap;
  private final Callbacks callbacks;
  private final Contents contents;

  /** What the objects that it makes are views of. */
  private final References backing;

  GenericFlow(Call call, Heap heap, Callbacks callbacks, References backing) {
    this.call = call;
    this.heap = heap;
    this.callbacks = callbacks;
    this.contents = new Contents(heap, callbacks);
    this.backing = backing;
  }

  /** Takes in all arguments: the functions last, since they are called with the others. */
  void consumeAll(List<Generic> types, List<References> values) {
    for (boolean functions : new boolean[] {false, true}) {
      for (int i = 0; i < types.size(); i++) {
        if (isFunction(types.get(i)) == functions) {
          consume(types.get(i), values.get(i), "a" + i);
        }
      }
    }
  }

  /** Takes in a value that the method gets as {@code type}. {@code role} names that place. */
  void consume(Generic type, References value, String role) {
    if (type instanceof Generic.Variable variable) {
      cellOf(variable).add(value);
      fillByBound(variable, value, role);
      return;
    }
    var applied = (Generic.Applied) type;
    if (isFunction(applied)) {
      apply(Generic.signatureOf(applied), value, role);
    } else if (applied.raw() == Class.class && !applied.arguments().isEmpty()) {
      // With its class, a method such as Enum.valueOf can find a T that nobody passed.
      consume(
          applied.arguments().get(0), References.of(heap.anyOf(Api.OBJECT), Sharing.UNKNOWN), role);
    } else {
      for (int i = 0; i < applied.arguments().size(); i++) {
        String field = Contents.fieldOf(applied.raw(), i);
        Generic part = applied.arguments().get(i);
        if (field != null && !part.equals(Generic.ANY)) {
          consume(part, contents.load(call, value, field), role + i);
        }
      }
    }
  }

  /** Returns what the method may give out as {@code type}. */
  References produce(Generic type, String role) {
    if (type instanceof Generic.Variable variable) {
      return cellOf(variable).read(call.caller());
    }
    var applied = (Generic.Applied) type;
    if (applied.raw().isPrimitive()) {
      return References.IMMUTABLE;
    }
    if (applied.raw() == Object.class) {
      boolean anyShared = call.arguments().stream().anyMatch(References::anyShared);
      return References.of(heap.anyOf(Api.OBJECT), anyShared ? Sharing.UNKNOWN : Sharing.PRIVATE);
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
  void fill(Generic.Applied type, References containers, String role) {
    for (int i = 0; i < type.arguments().size(); i++) {
      String field = Contents.fieldOf(type.raw(), i);
      if (field != null && !type.arguments().get(i).equals(Generic.ANY)) {
        contents.store(containers, field, produce(type.arguments().get(i), role + i));
      }
    }
  }

  /** The method fills a {@code C extends Collection<T>}, as {@code toCollection} does. */
  private void fillByBound(Generic.Variable variable, References value, String role) {
    if (Generic.of(variable.declaration().getBounds()[0]) instanceof Generic.Applied bound
        && (Collection.class.isAssignableFrom(bound.raw())
            || Map.class.isAssignableFrom(bound.raw()))) {
      fill(bound, value, role);
      var change =
          new Effect.Change(
              "a collector", HeapObject.ELEMENTS, Effect.Mode.ACCUMULATES, Effect.Excuse.NONE);
      call.writes(value, change);
    }
  }

  private void apply(Generic.Signature signature, References function, String role) {
    var arguments = new ArrayList<>(List.of(function));
    for (Generic parameter : signature.parameters()) {
      arguments.add(produce(parameter, role + "p" + arguments.size()));
    }
    Call callback = call.nested(Callbacks.ROLE + role, signature.method(), arguments);
    consume(signature.result(), callbacks.call(callback), role + "r");
  }

  private Cell cellOf(Generic.Variable variable) {
    return call.caller().cell(List.of(call.at(), call.path(), variable));
  }

  static boolean isFunction(Generic type) {
    return type instanceof Generic.Applied applied && Generic.isFunction(applied.raw());
  }
}
