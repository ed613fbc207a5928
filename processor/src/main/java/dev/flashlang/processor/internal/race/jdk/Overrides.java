package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * The methods of a user's subclass that the JDK calls by itself, as a {@code PrintWriter} calls the
 * {@code write} of the writer that it wraps.
 */
final class Overrides {
  private static final Pattern CALLED_BY_JDK =
      Pattern.compile(
          "write|read|flush|close|append|charAt|length|subSequence|size|isEmpty|entrySet"
              + "|removeEldestEntry|tryAdvance|nextLong|nextElement|hasMoreElements|formatTo");

  private static final String ROLE = "override";

  private final Heap heap;
  private final JdkClasses classes;
  private final Callbacks callbacks;

  Overrides(Heap heap, JdkClasses classes, Callbacks callbacks) {
    this.heap = heap;
    this.classes = classes;
    this.callbacks = callbacks;
  }

  /**
   * Traces, on each argument of a user's class, the overrides of methods that its parameter's type
   * declares.
   */
  void traceFor(TracedCall call, Executable method) {
    if (!call.context().isInOperator() || call.path().contains(ROLE)) {
      return;
    }
    var types = new ArrayList<Class<?>>(List.of(method.getParameterTypes()));
    if (!call.target().isStatic()) {
      types.add(0, method.getDeclaringClass());
    }
    for (int i = 0; i < types.size(); i++) {
      Class<?> type = types.get(i);
      for (Reference argument : call.arguments().get(i)) {
        HeapObject object = argument.object();
        if (object.kind() == HeapObject.Kind.EXACT && classes.find(object.type()) == null) {
          callbacks.methodsOf(object).stream()
              .filter(own -> CALLED_BY_JDK.matcher(own.name()).matches() && declares(type, own))
              .forEach(own -> trace(call, own, argument));
        }
      }
    }
  }

  private static boolean declares(Class<?> type, TracedCall.Target own) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .anyMatch(method -> method.getName().equals(own.name()));
  }

  private void trace(TracedCall call, TracedCall.Target own, Reference receiver) {
    var arguments = new ArrayList<>(List.of(References.of(receiver)));
    for (Type type : Type.getArgumentTypes(own.descriptor())) {
      arguments.add(heap.anyValue(type, Sharing.PRIVATE));
    }
    callbacks.call(call.nested(ROLE + own.name(), own, arguments).uncertainIf(true));
  }
}
