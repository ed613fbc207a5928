package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Type;

/**
 * The functions and collectors that the JDK makes of others, such as {@code
 * Comparator.comparing(key)}. They run nothing until they are used, perhaps by an operator long
 * after the driver made them. So each keeps the call that made it, which is traced at every use.
 */
final class ComposedFunctions {
  private record Composition(List<GenericType> parameters, GenericType.Applied result) {}

  private final Heap heap;
  private final Callbacks callbacks;
  private final Map<HeapObject, Composition> compositions = new HashMap<>();
  private final Set<HeapObject> inUse = new HashSet<>();

  ComposedFunctions(Heap heap, Callbacks callbacks) {
    this.heap = heap;
    this.callbacks = callbacks;
  }

  /** Returns the function that a call makes, whose arguments have the types {@code parameters}. */
  References make(TracedCall call, List<GenericType> parameters, GenericType.Applied result) {
    String type = Type.getInternalName(result.raw());
    HeapObject made = heap.make(call, call.target().name(), type, HeapObject.Kind.FROM_JDK);
    compositions.put(made, new Composition(parameters, result));
    for (int i = 0; i < parameters.size(); i++) {
      heap.store(made, Integer.toString(i), call.arguments().get(i));
    }
    return References.of(made, Sharing.PRIVATE);
  }

  /** Traces a call of a function that the JDK has made. */
  References use(TracedCall call, Reference function) {
    Composition composition = compositions.get(function.object());
    if (composition == null) {
      // It is a consumer that the JDK has handed to a callback, and it keeps its arguments.
      call.parameters().forEach(given -> heap.store(function.object(), HeapObject.ELEMENTS, given));
      return References.IMMUTABLE;
    }
    // A loop such as f = f.andThen(g) makes a function that contains itself.
    if (!inUse.add(function.object())) {
      return References.NONE;
    }
    var flow = new GenericFlow(call, heap, callbacks, References.NONE);
    GenericType.Signature signature = GenericType.signatureOf(composition.result());
    flow.consumeAll(signature.parameters(), call.parameters());
    flow.consumeAll(
        composition.parameters(),
        IntStream.range(0, composition.parameters().size())
            .mapToObj(i -> heap.loadIfAny(call.caller(), function, Integer.toString(i)))
            .toList());
    inUse.remove(function.object());
    return flow.produce(signature.result(), "result");
  }
}
