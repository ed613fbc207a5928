package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Callbacks;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.jdk.JdkCalls;
import dev.flashlang.processor.internal.race.jdk.ObjectMethods;
import dev.flashlang.processor.internal.race.trace.ClassIndex.Declaration;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.ParsedClass;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Finds the code that a call runs: the user's, the JDK's or Flash's. */
final class CallDispatcher implements Callbacks {

  /** The most calls without code of their own, such as collectors of collectors, in a row. */
  private static final int DEEPEST_NESTING = 24;

  /** How far the driver's calls are followed into the class path. They only explain its objects. */
  private static final int DEEPEST_FOR_DRIVER = 4;

  private static final List<String> LOGGERS =
      List.of(
          "org/slf4j/", "org/apache/logging/", "org/apache/log4j/", "org/apache/commons/logging/");

  private final Tracer tracer;
  private final ClassIndex classes;
  private final Heap heap;
  private final JdkCalls jdk;
  private final LambdaCalls lambdas;
  private final FlashApi api;
  private final HarmlessAnnotations harmlessAnnotations;
  private final SinkCalls sinks;
  private final ObjectMethods objectMethods;
  private final Map<String, Implementations> implementations = new HashMap<>();

  CallDispatcher(Tracer tracer, ClassIndex classes, Heap heap, List<Driver> drivers) {
    this.tracer = tracer;
    this.classes = classes;
    this.heap = heap;
    this.jdk = new JdkCalls(heap, classes.jdk(), this);
    this.harmlessAnnotations = new HarmlessAnnotations(classes);
    this.lambdas = new LambdaCalls(this, harmlessAnnotations, heap);
    this.objectMethods = new ObjectMethods(heap, this);
    this.sinks = new SinkCalls(this, classes, heap);
    this.api = new FlashApi(this, lambdas, classes, heap, drivers);
  }

  @Override
  public References call(TracedCall given) {
    if (given.nesting() > DEEPEST_NESTING) {
      given.doubts("leads through more functions than the compiler follows");
      return References.NONE;
    }
    TracedCall.Target target = given.target();
    Declaration declared = classes.resolve(target.owner(), target.name(), target.descriptor());
    TracedCall call =
        given.in(given.context().with(CallContext.Flag.VOUCHED, isVouchedFor(declared)));
    if (sinks.isRow(call)) {
      sinks.row(call);
      return References.NONE;
    }
    if (declared instanceof Declaration.InApi) {
      return api.call(call);
    }
    if (target.isStatic()) {
      return run(call, declared);
    }
    boolean isFixed =
        target.opcode() == Opcodes.INVOKESPECIAL
            || (declared instanceof Declaration.InClass found
                && (found.method().access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)) != 0);
    return call.arguments()
        .get(0)
        .flatMap(
            receiver ->
                isFixed ? run(call.on(receiver), declared) : select(call.on(receiver), receiver));
  }

  /** Traces an {@code invokedynamic}. */
  References dynamic(TracedCall call, InvokeDynamicInsnNode site) {
    if (Lambdas.isLambda(site)) {
      return lambdas.make(call, site);
    }
    String factory = site.bsm.getOwner();
    if (factory.equals("java/lang/invoke/StringConcatFactory")) {
      call.arguments().forEach(value -> objectMethods.print(call, value));
    } else if (factory.equals("java/lang/runtime/ObjectMethods")) {
      objectMethods.traceForRecord(call);
    } else if (!factory.equals("java/lang/runtime/SwitchBootstraps")) {
      return giveUp(call, UNSEEN);
    }
    return References.IMMUTABLE;
  }

  /** Returns what is left of {@code values} after a cast. */
  References cast(References values, Type type) {
    if (!Boxes.isReference(type) || values.isEmpty()) {
      return References.NONE;
    }
    String name = type.getInternalName();
    if (heap.isImmutable(type)) {
      return References.IMMUTABLE;
    }
    return values.flatMap(
        value -> {
          HeapObject object = value.object();
          if (object.isImmutable()) {
            return classes.jdk().find(name) == null ? References.NONE : References.of(value);
          }
          if (!classes.mayBe(object, name)) {
            return References.NONE;
          }
          boolean narrows =
              object.standsForMany()
                  && (name.startsWith("[")
                      ? !object.type().startsWith("[")
                          || object.type().equals("[Ljava/lang/Object;")
                      : !classes.isSubtype(object.type(), name));
          return narrows ? References.of(heap.anyOf(name), value.sharing()) : References.of(value);
        });
  }

  @Override
  public boolean overrides(HeapObject object, String name, String descriptor) {
    if (object.kind() == HeapObject.Kind.LAMBDA) {
      return LambdaCalls.runsBody(
          TracedCall.Target.virtual(object.type(), name, descriptor), object);
    }
    return classes.resolve(object.type(), name, descriptor) instanceof Declaration.InClass found
        && found.code() != null
        && (object.kind() == HeapObject.Kind.EXACT
            || implementationsOf(object.type()).isComplete());
  }

  @Override
  public List<TracedCall.Target> methodsOf(HeapObject object) {
    return classes.supertypesOf(object.type()).stream()
        .map(classes::find)
        .filter(Objects::nonNull)
        .flatMap(type -> classes.methodsOf(type).stream())
        .filter(code -> !code.isStatic())
        .map(
            code ->
                TracedCall.Target.virtual(object.type(), code.method().name, code.method().desc))
        .toList();
  }

  @Override
  public Map<String, String> fieldsOf(HeapObject object) {
    var fields = new LinkedHashMap<String, String>();
    for (String name : classes.supertypesOf(object.type())) {
      ParsedClass type = classes.find(name);
      for (FieldNode field : type == null ? List.<FieldNode>of() : type.node().fields) {
        Type declared = Type.getType(field.desc);
        if ((field.access & Opcodes.ACC_STATIC) == 0 && !heap.isImmutable(declared)) {
          fields.put(field.name, declared.getInternalName());
        }
      }
    }
    return fields;
  }

  @Override
  public References giveUp(TracedCall call, String reason) {
    call.doubts(reason);
    boolean isTrusted =
        !call.context().isInOperator() || call.context().has(CallContext.Flag.VOUCHED);
    Sharing sharing = isTrusted ? Sharing.PRIVATE : Sharing.UNKNOWN;
    for (References argument : call.arguments()) {
      for (Reference value : argument) {
        if (value.object().kind() == HeapObject.Kind.LAMBDA) {
          lambdas.runWithUnknownArguments(call.uncertainIf(true), value, sharing);
        } else if (!call.context().isInOperator() || !value.sharing().reachesOtherWorkers()) {
          value.object().open();
        }
      }
    }
    return unknownResult(call, sharing);
  }

  /** Returns an object of the type that a call declares, of which nothing more is known. */
  References unknownResult(TracedCall call, Sharing sharing) {
    Type type = Type.getReturnType(call.target().descriptor());
    return heap.isImmutable(type)
        ? References.IMMUTABLE
        : References.of(
            heap.make(call, "unknown", type.getInternalName(), HeapObject.Kind.UNKNOWN), sharing);
  }

  /** Traces a call whose method depends on the class of its one receiver. */
  References select(TracedCall call, Reference receiver) {
    HeapObject object = receiver.object();
    TracedCall.Target target = call.target();
    if (object.kind() == HeapObject.Kind.LAMBDA && LambdaCalls.runsBody(target, object)) {
      return lambdas.run(call, receiver);
    }
    if (!object.isImmutable() && !classes.mayBe(object, target.owner())) {
      return References.NONE;
    }
    boolean knowsMore = !object.isImmutable() && classes.isSubtype(object.type(), target.owner());
    String type =
        knowsMore || object.kind() == HeapObject.Kind.EXACT ? object.type() : target.owner();
    boolean knowsClass =
        object.kind() == HeapObject.Kind.EXACT || object.kind() == HeapObject.Kind.LAMBDA;
    if (knowsClass || classes.find(type) == null || ApiNames.isRuntimeClass(type)) {
      return runIn(type, call);
    }
    Implementations known = implementationsOf(type);
    List<Declaration> methods =
        known.classes().stream()
            .map(name -> classes.resolve(name, target.name(), target.descriptor()))
            .distinct()
            .toList();
    if (!known.isComplete()) {
      Class<?> contract = contractFor(type, target);
      return contract == null ? giveUp(call, UNSEEN) : jdk.call(call, contract);
    }
    References result = References.NONE;
    for (Declaration method : methods) {
      result = result.plus(run(call.uncertainIf(methods.size() > 1), method));
    }
    return result;
  }

  private Implementations implementationsOf(String type) {
    return implementations.computeIfAbsent(type, key -> Implementations.of(key, classes));
  }

  /** Returns the JDK's collection, or {@code Object}, whose contract any implementation keeps. */
  private @Nullable Class<?> contractFor(String type, TracedCall.Target target) {
    return Stream.concat(classes.supertypesOf(type).stream(), Stream.of(ApiNames.OBJECT))
        .<Class<?>>map(classes.jdk()::find)
        .filter(each -> each != null && (each == Object.class || isCollection(each)))
        .filter(each -> classes.jdk().method(each, target.name(), target.descriptor()) != null)
        .findFirst()
        .orElse(null);
  }

  private static boolean isCollection(Class<?> type) {
    return Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
  }

  private References runIn(String type, TracedCall call) {
    return run(call, classes.resolve(type, call.target().name(), call.target().descriptor()));
  }

  private References run(TracedCall call, Declaration declaration) {
    if (declaration instanceof Declaration.InJdk found) {
      return jdk.call(call, found.type());
    }
    if (declaration instanceof Declaration.InApi) {
      return api.call(call);
    }
    if (!(declaration instanceof Declaration.InClass found) || found.code() == null) {
      return giveUp(call, UNSEEN);
    }
    Code code = found.code();
    if (LOGGERS.stream().anyMatch(code.owner()::startsWith)) {
      return giveUp(call, "writes to a log, in an order that varies");
    }
    if (!call.context().isInOperator() && !isWorthFollowing(call, code)) {
      return giveUp(call, UNSEEN);
    }
    References result = tracer.invoke(sinks.lendTo(code, call).in(contextIn(code, call)), code);
    return result != null ? result : giveUp(call, "leads to more code than the compiler follows");
  }

  private CallContext contextIn(Code code, TracedCall call) {
    if (!call.context().isInOperator()) {
      return call.context();
    }
    boolean isSynchronized = (code.method().access & Opcodes.ACC_SYNCHRONIZED) != 0;
    boolean throughWrapper =
        !code.isStatic()
            && !classes.unit().hasProperties(code.owner())
            && call.arguments().get(0).anyPrivate();
    boolean isDirect =
        classes.isOwn(code)
            && code.owner().equals(call.target().owner())
            && !isSynchronized
            && !(throughWrapper && !code.isConstructor());
    // The table that ecj fills at the first switch on an enum is the same whoever fills it.
    boolean isTrusted =
        code.method().name.startsWith("$SWITCH_TABLE$")
            || harmlessAnnotations.cover(code.owner(), code.method());
    return call.context()
        .with(CallContext.Flag.INDIRECT, !isDirect)
        .with(CallContext.Flag.LOCKED, isSynchronized)
        .with(CallContext.Flag.HASHING_KEYS, !classes.isCompiled(code.owner()))
        .with(CallContext.Flag.VOUCHED, isTrusted);
  }

  private boolean isWorthFollowing(TracedCall call, Code code) {
    int outside = classes.isCompiled(code.owner()) ? 0 : 1;
    for (Invocation above = call.caller(); above != null; above = above.caller()) {
      outside += classes.isCompiled(above.code().owner()) ? 0 : 1;
    }
    return outside <= DEEPEST_FOR_DRIVER || code.isConstructor();
  }

  private boolean isVouchedFor(Declaration declaration) {
    return declaration instanceof Declaration.InClass found
        && harmlessAnnotations.cover(found.owner().name, found.method());
  }
}
