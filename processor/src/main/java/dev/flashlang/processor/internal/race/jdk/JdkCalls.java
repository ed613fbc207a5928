package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;

/** Stands in for the code of the JDK. */
public final class JdkCalls {
  private static final String COMPARATOR = "<comparator>";

  private final Heap heap;
  private final JdkClasses classes;
  private final Callbacks callbacks;
  private final ContainerContents contents;
  private final ComposedFunctions composedFunctions;
  private final Clones clones;
  private final Overrides overrides;
  private final ThreadLocals threadLocals;
  private final JdkWrites writes;
  private final ObjectMethods objectMethods;

  public JdkCalls(Heap heap, JdkClasses classes, Callbacks callbacks) {
    this.heap = heap;
    this.classes = classes;
    this.callbacks = callbacks;
    this.contents = new ContainerContents(heap, callbacks);
    this.composedFunctions = new ComposedFunctions(heap, callbacks);
    this.clones = new Clones(heap, classes, callbacks);
    this.overrides = new Overrides(heap, classes, callbacks);
    this.threadLocals = new ThreadLocals(heap, callbacks);
    this.writes = new JdkWrites(heap, classes);
    this.objectMethods = new ObjectMethods(heap, callbacks);
  }

  /** Traces a call, with one receiver at most, of a method of the class {@code type}. */
  public References call(TracedCall call, Class<?> type) {
    TracedCall.Target target = call.target();
    String owner = Type.getInternalName(type);
    Reference receiver = target.isStatic() ? null : call.arguments().get(0).iterator().next();
    if (VaryingCalls.varies(call, type)) {
      return chance(call, type, receiver);
    }
    if (VaryingCalls.fixesClock(call, type)) {
      return References.IMMUTABLE;
    }
    if (!Throwable.class.isAssignableFrom(type)
        && !JdkFacts.isSelfContained(owner, target.name(), target.descriptor())) {
      return callbacks.giveUp(call, "may reach state outside its arguments");
    }
    if (receiver != null && target.name().equals("clone")) {
      return clones.of(call, receiver);
    }
    if (ThreadLocal.class.isAssignableFrom(type)) {
      return threadLocals.call(call, receiver);
    }
    Executable method = classes.method(type, target.name(), target.descriptor());
    if (receiver != null && GenericType.isFunction(type) && isFunctionsOwn(target, method)) {
      return receiver.object().kind() == HeapObject.Kind.UNKNOWN
          ? callbacks.giveUp(call, Callbacks.UNSEEN)
          : composedFunctions.use(call, receiver);
    }
    objectMethods.traceFor(call, type);
    if (method == null) {
      // Reflection does not list the methods of Object on an interface.
      boolean isKnown =
          JdkMethodUse.ofReceiver(type, target.name(), target.descriptor()) == JdkMethodUse.READS;
      return isKnown ? References.IMMUTABLE : callbacks.giveUp(call, "is unknown to the compiler");
    }
    overrides.traceFor(call, method);
    return general(call, type, method, receiver);
  }

  private References general(
      TracedCall call, Class<?> type, Executable method, @Nullable Reference receiver) {
    TracedCall.Target target = call.target();
    var types = new ArrayList<GenericType>();
    if (receiver != null) {
      types.add(GenericType.self(method.getDeclaringClass()));
    }
    // The generic types of a constructor leave out the parameters that javac adds.
    boolean complete = method.getGenericParameterTypes().length == method.getParameterCount();
    Stream.of(complete ? method.getGenericParameterTypes() : method.getParameterTypes())
        .forEach(parameter -> types.add(GenericType.of(parameter)));
    GenericType result =
        method instanceof Method m ? GenericType.of(m.getGenericReturnType()) : GenericType.ANY;
    if (GenericFlow.isFunction(result) && !target.name().equals("comparator")) {
      return composedFunctions.make(call, types, (GenericType.Applied) result);
    }

    JdkMethodUse use =
        receiver == null || target.isConstructor()
            ? JdkMethodUse.READS
            : useOf(call, type, receiver);
    var flow = new GenericFlow(call, heap, callbacks, backingOfResult(call, type, result));
    flow.consumeAll(types, call.arguments());
    if (receiver != null) {
      References self = References.of(receiver);
      writes.record(call, type, self, use);
      if (use == JdkMethodUse.WRITES || target.isConstructor()) {
        flow.fill((GenericType.Applied) types.get(0), self, "receiver");
      }
      if (target.isConstructor()) {
        construct(call, type, method, receiver.object());
      }
      compareKeys(call, type, receiver);
    }
    changeArguments(call, type, method, flow);
    if (target.isConstructor()) {
      return References.NONE;
    }
    if (receiver != null && returnsReceiver((Method) method, type, use)) {
      return References.of(receiver);
    }
    return completed(call, receiver, flow.produce(result, "result"));
  }

  private static JdkMethodUse useOf(TracedCall call, Class<?> type, Reference receiver) {
    TracedCall.Target target = call.target();
    if (receiver.object().has(HeapObject.Trait.REORDERS_ON_READ)
        && target.name().matches("get|getOrDefault")) {
      return JdkMethodUse.WRITES;
    }
    return JdkMethodUse.ofReceiver(type, target.name(), target.descriptor());
  }

  private void changeArguments(
      TracedCall call, Class<?> type, Executable method, GenericFlow flow) {
    String owner = Type.getInternalName(type);
    List<References> parameters = call.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).isEmpty()) {
        continue;
      }
      JdkMethodUse use = JdkMethodUse.ofArgument(owner, method, call.target(), i);
      writes.record(call, type, parameters.get(i), use);
      if (use == JdkMethodUse.WRITES && call.target().isConstructor()) {
        // A writer or a reader that wraps another passes its changes on to that one.
        contents.store(call.arguments().get(0), HeapObject.BACKING, parameters.get(i));
      } else if (use == JdkMethodUse.WRITES
          && GenericType.of(method.getGenericParameterTypes()[i])
              instanceof GenericType.Applied declared) {
        flow.fill(declared, parameters.get(i), "filled" + i);
      }
    }
    // Arrays.fill and System.arraycopy are not generic, so their signatures do not show the flow.
    if (type == Arrays.class && call.target().name().equals("fill")) {
      contents.store(parameters.get(0), HeapObject.ELEMENTS, parameters.get(parameters.size() - 1));
    } else if (call.target().name().equals("arraycopy")) {
      contents.store(
          parameters.get(2), HeapObject.ELEMENTS, contents.elements(call, parameters.get(0)));
    }
  }

  /** Adds to a result what the signature does not tell. */
  private References completed(TracedCall call, @Nullable Reference receiver, References result) {
    String name = call.target().name();
    if (name.startsWith("synchronized")) {
      result.forEach(view -> view.object().add(HeapObject.Trait.SYNCHRONISED));
    }
    if (receiver == null) {
      return result;
    }
    References self = References.of(receiver);
    return switch (name) {
      case "toArray" -> {
        contents.store(result, HeapObject.ELEMENTS, contents.elements(call, self));
        yield result;
      }
      case "cast" -> call.parameters().get(0);
      case "array" -> {
        contents.store(result, HeapObject.BACKING, self);
        References wrapped = heap.loadIfAny(call.caller(), receiver, HeapObject.BACKING);
        yield wrapped.isEmpty() ? result.as(receiver.sharing()) : wrapped;
      }
      default -> result;
    };
  }

  /** Returns what a write to the result of a call would change too. */
  private static References backingOfResult(TracedCall call, Class<?> type, GenericType result) {
    if (call.target().isStatic()) {
      boolean wraps = JdkFacts.wrapsArgument(Type.getInternalName(type), call.target().name());
      return wraps ? call.arguments().get(0) : References.NONE;
    }
    boolean isView =
        result instanceof GenericType.Applied applied && hasViews(type) && hasViews(applied.raw());
    return isView ? call.arguments().get(0) : References.NONE;
  }

  private static boolean hasViews(Class<?> type) {
    return Stream.of(Iterable.class, Map.class, Iterator.class, Buffer.class)
        .anyMatch(family -> family.isAssignableFrom(type));
  }

  /** A builder gives itself back, and so does {@code S sequential()} of a stream. */
  private static boolean returnsReceiver(Method method, Class<?> type, JdkMethodUse use) {
    Class<?> returned = method.getReturnType();
    if (BaseStream.class.isAssignableFrom(type)) {
      return returned == BaseStream.class;
    }
    return (use == JdkMethodUse.WRITES || use == JdkMethodUse.ADVANCES)
        && returned != Object.class
        && returned.isAssignableFrom(type)
        && !method.getName().matches("split|trySplit");
  }

  private void construct(TracedCall call, Class<?> type, Executable constructor, HeapObject made) {
    if (JdkFacts.isSynchronised(Type.getInternalName(type))) {
      made.add(HeapObject.Trait.SYNCHRONISED);
    }
    if (type == LinkedHashMap.class
        && constructor.getParameterCount() == 3
        && !passesFalseLast(call)) {
      made.add(HeapObject.Trait.REORDERS_ON_READ);
    }
    int comparator = List.of(constructor.getParameterTypes()).indexOf(Comparator.class);
    if (comparator >= 0) {
      heap.store(made, COMPARATOR, call.parameters().get(comparator));
    }
  }

  private static boolean passesFalseLast(TracedCall call) {
    AbstractInsnNode flag = call.caller().code().origins().sole(call.at(), 3);
    return flag != null && flag.getOpcode() == Opcodes.ICONST_0;
  }

  /** A sorted collection calls the comparator that it was made with. */
  private void compareKeys(TracedCall call, Class<?> type, Reference receiver) {
    References comparator = heap.loadIfAny(call.caller(), receiver, COMPARATOR);
    if (!comparator.isEmpty() && !call.parameters().isEmpty()) {
      String field = Objects.requireNonNull(ContainerContents.fieldOf(type, 0));
      References keys = heap.loadIfAny(call.caller(), receiver, field);
      TracedCall.Target compare =
          GenericType.signatureOf(GenericType.self(Comparator.class)).method();
      callbacks.call(call.nested(Callbacks.ROLE, compare, List.of(comparator, keys, keys)));
    }
  }

  private References chance(TracedCall call, Class<?> type, @Nullable Reference receiver) {
    TracedCall.Target target = call.target();
    // Drawing from a generator that this call has made is reported once, where it was made.
    boolean isReported =
        RandomGenerator.class.isAssignableFrom(type)
            && receiver != null
            && !target.isConstructor()
            && receiver.object().isMadeInOperator();
    if (!isReported) {
      boolean unseeded = VaryingCalls.isUnseeded(call, type);
      call.caller()
          .record(
              List.of(call.at(), call.path()),
              new HeapEffect.Chance(call.at(), call.context(), target.spelling(), unseeded));
    }
    if (target.name().equals("shuffle")) {
      writes.record(call, Collections.class, call.arguments().get(0), JdkMethodUse.WRITES);
    }
    Type result = Type.getReturnType(target.descriptor());
    return heap.isImmutable(result)
        ? References.IMMUTABLE
        : References.of(
            heap.make(call, "result", result.getInternalName(), HeapObject.Kind.FROM_JDK),
            Sharing.PRIVATE);
  }

  /** Returns whether this is the method that makes an interface a function. */
  private static boolean isFunctionsOwn(TracedCall.Target target, @Nullable Executable method) {
    return target.name().equals("collect")
        || (method != null
            && Modifier.isAbstract(method.getModifiers())
            && !target.name().equals("equals"));
  }
}
