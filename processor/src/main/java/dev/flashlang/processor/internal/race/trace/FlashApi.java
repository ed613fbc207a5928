package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.ReferenceCell;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.jdk.ObjectMethods;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.Lambda;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Stands in for the code of Flash's runtime. Here the driver's calls of operators turn into traces.
 */
final class FlashApi {
  private static final String KERNEL = "dev/flashlang/kernel/";

  private final CallDispatcher dispatcher;
  private final LambdaCalls lambdas;
  private final ClassIndex classes;
  private final Heap heap;
  private final ObjectMethods objectMethods;
  private final Map<AbstractInsnNode, Operator> operators = new HashMap<>();

  FlashApi(
      CallDispatcher dispatcher,
      LambdaCalls lambdas,
      ClassIndex classes,
      Heap heap,
      List<Driver> drivers) {
    this.dispatcher = dispatcher;
    this.lambdas = lambdas;
    this.classes = classes;
    this.heap = heap;
    this.objectMethods = new ObjectMethods(heap, dispatcher);
    drivers.stream()
        .flatMap(driver -> driver.chains().stream())
        .flatMap(List::stream)
        .forEach(operator -> operators.put(operator.call(), operator));
  }

  /** Returns the vertex that a call of an operator's function has to itself. */
  static References ownVertex(Heap heap, Unit unit) {
    return References.of(heap.named("own", unit.name(), HeapObject.Kind.EXACT), Sharing.PRIVATE);
  }

  /** Records that objects outlive the call that has them. */
  static void publish(TracedCall call, References values) {
    call.caller()
        .record(
            List.of(call.at(), "published"),
            new HeapEffect.Publish(call.at(), call.context(), values));
  }

  References call(TracedCall call) {
    TracedCall.Target target = call.target();
    Operator operator = call.path().isEmpty() ? operators.get(call.at()) : null;
    if (operator != null && !call.context().isInOperator()) {
      start(call, operator);
    } else if (target.owner().equals(ApiNames.AGGREGATES)) {
      return send(call);
    } else if (!target.owner().equals(ApiNames.ORDER)) {
      checkShared(call);
      call.arguments().stream()
          .skip(target.isStatic() ? 0 : 1)
          .forEach(value -> runFunctions(call, value));
    }
    return dispatcher.unknownResult(call, Sharing.PRIVATE);
  }

  /** Traces the functions of an operator. All that they capture is shared among the workers. */
  private void start(TracedCall call, Operator operator) {
    var context =
        new CallContext(new CallContext.OperatorCall(operator, call.caller()), null, Set.of());
    boolean ownsVertex =
        !Set.of(Operator.Kind.PUSH, Operator.Kind.SPREAD, Operator.Kind.GROUP)
            .contains(operator.kind());
    for (Lambda function : operator.functions()) {
      InvokeDynamicInsnNode site = function.site();
      var lambda = new Reference(lambdas.madeBy(call.caller(), site), Sharing.SHARED);
      var arguments = new ArrayList<>(List.of(References.of(lambda)));
      for (Type type : Lambdas.signature(site).getArgumentTypes()) {
        arguments.add(
            ownsVertex && arguments.size() == 1
                ? ownVertex(heap, classes.unit())
                : References.of(heap.anyOf(type.getInternalName()), Sharing.PRIVATE));
      }
      String role = "function" + operator.functions().indexOf(function);
      TracedCall run =
          call.nested(role, LambdaCalls.methodOf(lambda.object()), arguments).in(context);
      References keys = lambdas.run(run, lambda);
      if (Set.of(Operator.Kind.GROUP, Operator.Kind.ORDER, Operator.Kind.MIN, Operator.Kind.MAX)
          .contains(operator.kind())) {
        objectMethods.compare(run, keys);
      }
    }
  }

  /** Traces an aggregator, and returns what its property may then hold. */
  private References send(TracedCall call) {
    var aggregator = Aggregator.ofMethod(call.target().name());
    References message = call.arguments().get(0);
    publish(call, message);
    References result = message;
    if (aggregator.takesCombiner()) {
      result = result.plus(combine(call, message));
    } else if (aggregator.comparesMessages()) {
      objectMethods.compare(call, message);
    }
    Type type = Type.getReturnType(call.target().descriptor());
    if (aggregator.collects()) {
      HeapObject collected =
          heap.make(call, "collected", type.getInternalName(), HeapObject.Kind.FROM_JDK);
      heap.store(collected, HeapObject.ELEMENTS, message);
      result = References.of(collected, Sharing.PRIVATE);
    }
    return result.as(Sharing.SHARED);
  }

  /** The function gets two messages, and later its own result and a message. */
  private References combine(TracedCall send, References sent) {
    CallContext around = send.context();
    var context = new CallContext(around.operator(), send, around.flags());
    var apply =
        TracedCall.Target.virtual(
            "java/util/function/BinaryOperator",
            "apply",
            "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;");
    References message = sent.replacing(Sharing.OWN_PROPERTY, Sharing.SHARED);
    References function = send.arguments().get(1);
    ReferenceCell combined = send.caller().cell(List.of(send.at(), "combined"));
    combined.add(
        dispatcher.call(
            send.nested("first", apply, List.of(function, message, message)).in(context)));
    References later = combined.read(send.caller());
    combined.add(
        dispatcher.call(
            send.nested("later", apply, List.of(function, later, message)).in(context)));
    return combined.read(send.caller());
  }

  /**
   * The API's objects are immutable, except for builders, and for runs while an operator writes.
   */
  private void checkShared(TracedCall call) {
    TracedCall.Target target = call.target();
    boolean isShared = !call.arguments().isEmpty() && call.arguments().get(0).anyShared();
    String owner = target.owner();
    if (owner.equals(ApiNames.GRAPH + "$Builder") && !target.isStatic()) {
      var change =
          new HeapEffect.Change(
              target.spelling(),
              HeapObject.ELEMENTS,
              HeapEffect.Mode.ACCUMULATES,
              HeapEffect.Excuse.NONE);
      call.writes(call.arguments().get(0), change);
    } else if (isShared && startsWritingOperator(target)) {
      call.doubts("may start an operator on a run that other workers use");
    } else if (owner.startsWith("dev/flashlang/io/")
        || target.name().equals("header")
        || target.name().startsWith("output")) {
      call.doubts("may reach state outside its arguments");
    }
  }

  private static boolean startsWritingOperator(TracedCall.Target target) {
    var call =
        new MethodInsnNode(target.opcode(), target.owner(), target.name(), target.descriptor());
    return Operator.Kind.isWriting(call)
        || (target.owner().equals(KERNEL + "Programs") && target.name().equals("run"));
  }

  /** The API calls the functions that it is given with vertices and edges. */
  private void runFunctions(TracedCall call, References values) {
    for (Reference value : values) {
      HeapObject object = value.object();
      if (object.kind() == HeapObject.Kind.LAMBDA && !object.type().equals(ApiNames.SINK)) {
        lambdas.runWithUnknownArguments(call, value, Sharing.PRIVATE);
      }
    }
  }
}
