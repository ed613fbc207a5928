package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The calls of {@code toString}, {@code hashCode}, {@code equals} and {@code compareTo} by the JDK.
 */
public final class ObjectMethods {
  private static final Pattern PRINTS =
      Pattern.compile("append|insert|valueOf|(deepT|t)oString|format|formatted|print.*");
  private static final Pattern COMPARES =
      Pattern.compile(
          "contains.*|.*[iI]ndexOf|remove.*|retainAll|.*[eE]quals|.*[hH]ash.*|compare.*|sort.*"
              + "|distinct|min|max|binarySearch|frequency|collect");
  private static final List<TracedCall.Target> COMPARISONS =
      List.of(
          TracedCall.Target.virtual(ApiNames.OBJECT, "hashCode", "()I"),
          TracedCall.Target.virtual(ApiNames.OBJECT, "equals", "(Ljava/lang/Object;)Z"),
          TracedCall.Target.virtual("java/lang/Comparable", "compareTo", "(Ljava/lang/Object;)I"));

  private final Heap heap;
  private final Callbacks callbacks;

  public ObjectMethods(Heap heap, Callbacks callbacks) {
    this.heap = heap;
    this.callbacks = callbacks;
  }

  /** Traces {@code toString} on the user's objects among {@code values}. */
  public void print(TracedCall call, References values) {
    ask(
        call,
        TracedCall.Target.virtual(ApiNames.OBJECT, "toString", "()Ljava/lang/String;"),
        values);
  }

  /** Traces the methods that may be used to compare the user's objects among {@code values}. */
  public void compare(TracedCall call, References values) {
    TracedCall forTable =
        call.in(call.context().with(CallContext.Flag.HASHING_KEYS, true)).uncertainIf(true);
    COMPARISONS.forEach(method -> ask(forTable, method, values));
  }

  /** Traces {@code hashCode} for a caller that gets the number, even if it is an identity's. */
  private void hash(TracedCall call, References values) {
    for (Reference value : values) {
      if (value.object().kind() == HeapObject.Kind.EXACT) {
        callbacks.call(call.nested("hash", COMPARISONS.get(0), List.of(References.of(value))));
      }
    }
  }

  /** Traces a generated method of a record, which asks the same of each component. */
  public void traceForRecord(TracedCall call) {
    for (Reference self : call.arguments().get(0)) {
      for (String field : callbacks.fieldsOf(self.object()).keySet()) {
        References component = heap.loadIfAny(call.caller(), self, field);
        if (call.target().name().equals("toString")) {
          print(call, component);
        } else if (call.target().name().equals("hashCode")) {
          hash(call, component);
        } else {
          compare(call, component);
        }
      }
    }
  }

  /** Traces what a method of the class {@code type} may ask of its arguments and their elements. */
  void traceFor(TracedCall call, Class<?> type) {
    String name = call.target().name();
    boolean isKeyed =
        Set.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type)
            || type == PriorityQueue.class;
    boolean prints = PRINTS.matcher(name).matches();
    if (!call.context().isInOperator()
        || !(prints || isKeyed || COMPARES.matcher(name).matches())) {
      return;
    }
    String field = Map.class.isAssignableFrom(type) ? HeapObject.KEYS : HeapObject.ELEMENTS;
    References values = References.NONE;
    for (References argument : call.arguments()) {
      values = values.plus(argument.flatMap(each -> heap.loadIfAny(call.caller(), each, field)));
    }
    for (References parameter : call.parameters()) {
      // Objects.hash and Arrays.hashCode take an array for the sake of its elements.
      values =
          values.plus(
              parameter.flatMap(
                  each ->
                      each.object().type().startsWith("[")
                          ? References.NONE
                          : References.of(each)));
    }
    if (prints) {
      print(call, values);
    } else if (name.matches("hash|hashCode|deepHashCode")) {
      hash(call, values);
    } else {
      compare(call, values);
    }
  }

  private void ask(TracedCall call, TracedCall.Target method, References values) {
    for (Reference value : values) {
      if (callbacks.overrides(value.object(), method.name(), method.descriptor())) {
        References self = References.of(value);
        boolean takesOther = !method.descriptor().startsWith("()");
        callbacks.call(
            call.nested(method.name(), method, takesOther ? List.of(self, self) : List.of(self)));
      }
    }
  }
}
