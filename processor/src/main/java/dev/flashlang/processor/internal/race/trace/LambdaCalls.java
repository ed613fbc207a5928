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
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambda;
import dev.flashlang.processor.internal.read.Lambdas;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Makes the objects of lambdas and method references, and calls them. */
final class LambdaCalls {
  private final CallDispatcher dispatcher;
  private final HarmlessAnnotations harmlessAnnotations;
  private final Heap heap;

  LambdaCalls(CallDispatcher dispatcher, HarmlessAnnotations harmlessAnnotations, Heap heap) {
    this.dispatcher = dispatcher;
    this.harmlessAnnotations = harmlessAnnotations;
    this.heap = heap;
  }

  /** Returns the method that a lambda runs. */
  static TracedCall.Target targetOf(InvokeDynamicInsnNode site) {
    Handle handle = Lambdas.target(site);
    int opcode =
        switch (handle.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEVIRTUAL;
          default -> Opcodes.INVOKESPECIAL;
        };
    return new TracedCall.Target(opcode, handle.getOwner(), handle.getName(), handle.getDesc());
  }

  /** Returns the instruction that makes a lambda. */
  static InvokeDynamicInsnNode siteOf(HeapObject lambda) {
    return (InvokeDynamicInsnNode) Objects.requireNonNull(lambda.origin()).instruction();
  }

  /** Returns the method of its interface that a lambda implements. */
  static TracedCall.Target methodOf(HeapObject lambda) {
    InvokeDynamicInsnNode site = siteOf(lambda);
    return TracedCall.Target.virtual(
        lambda.type(), site.name, ((Type) site.bsmArgs[0]).getDescriptor());
  }

  /** Returns the lambda that an instruction of {@code host} makes. */
  HeapObject madeBy(Invocation host, InvokeDynamicInsnNode site) {
    String type = Type.getReturnType(site.desc).getInternalName();
    return heap.make(new HeapObject.Place(host, site), "", type, HeapObject.Kind.LAMBDA);
  }

  References make(TracedCall call, InvokeDynamicInsnNode site) {
    HeapObject lambda = madeBy(call.caller(), site);
    for (int i = 0; i < call.arguments().size(); i++) {
      heap.store(lambda, Integer.toString(i), call.arguments().get(i));
    }
    return References.of(lambda, Sharing.PRIVATE);
  }

  /** Returns whether a call on a lambda runs its body, and not a default method. */
  static boolean runsBody(TracedCall.Target target, HeapObject lambda) {
    InvokeDynamicInsnNode site = siteOf(lambda);
    return site.name.equals(target.name())
        && Type.getArgumentCount(target.descriptor()) == Lambdas.signature(site).getArgumentCount();
  }

  /** Traces the body of a lambda, for the arguments that follow the receiver of {@code call}. */
  References run(TracedCall call, Reference lambda) {
    InvokeDynamicInsnNode site = siteOf(lambda.object());
    TracedCall.Target target = targetOf(site);
    var arguments = new ArrayList<References>();
    for (Type type : Type.getArgumentTypes(site.desc)) {
      arguments.add(captured(call, lambda, Integer.toString(arguments.size()), type));
    }
    Type[] types = Lambdas.signature(site).getArgumentTypes();
    for (int i = 0; i < types.length; i++) {
      References given = dispatcher.cast(call.parameters().get(i), types[i]);
      // A method reference may box a primitive, and call a method on the box.
      arguments.add(Boxes.isReference(types[i]) ? given : References.IMMUTABLE);
    }
    References made = References.NONE;
    if (target.isConstructor()) {
      made =
          References.of(
              heap.make(call, "new", target.owner(), HeapObject.Kind.EXACT), Sharing.PRIVATE);
      arguments.add(0, made);
    }
    TracedCall body =
        call.nested("lambda", target, arguments).in(contextIn(lambda.object(), call.context()));
    References result = dispatcher.call(body);
    if (target.isConstructor()) {
      return made;
    }
    return Boxes.isReference(Type.getReturnType(target.descriptor()))
        ? result
        : References.IMMUTABLE;
  }

  /** Traces a lambda that was handed to unseen code, which may call it with anything. */
  void runWithUnknownArguments(TracedCall call, Reference lambda, Sharing sharing) {
    InvokeDynamicInsnNode site = siteOf(lambda.object());
    var arguments = new ArrayList<>(List.of(References.of(lambda)));
    for (Type type : Lambdas.signature(site).getArgumentTypes()) {
      arguments.add(heap.anyValue(type, sharing));
    }
    dispatcher.call(call.nested(Callbacks.ROLE, methodOf(lambda.object()), arguments));
  }

  /** A captured variable never changes, so the lambda holds exactly what it was given. */
  private References captured(TracedCall call, Reference lambda, String field, Type type) {
    if (heap.isImmutable(type)) {
      return References.IMMUTABLE;
    }
    return lambda.sharing() == Sharing.PRIVATE
        ? lambda.object().field(field).read(call.caller())
        : heap.loadKnown(call.caller(), lambda, field, type.getInternalName());
  }

  /**
   * Returns the context of a lambda's body. It counts as the operator's own code if the operator
   * makes or captures the lambda, and as harmless if the method that makes it is marked so.
   */
  private CallContext contextIn(HeapObject lambda, CallContext context) {
    CallContext.OperatorCall operator = context.operator();
    if (operator == null) {
      return context;
    }
    Invocation host = Objects.requireNonNull(lambda.origin()).invocation();
    boolean isNear =
        operator.equals(host.context().operator())
            || operator.operator().functions().stream()
                .anyMatch(function -> isOrCaptures(function, siteOf(lambda)));
    return context
        .with(CallContext.Flag.INDIRECT, !isNear)
        .with(CallContext.Flag.VOUCHED, isVouchedFor(host));
  }

  private static boolean isOrCaptures(Lambda function, InvokeDynamicInsnNode site) {
    return function.site().equals(site)
        || function.nested().values().stream().anyMatch(inner -> isOrCaptures(inner, site));
  }

  private boolean isVouchedFor(Invocation host) {
    Code code = host.code();
    TracedCall call = host.call();
    if (harmlessAnnotations.cover(code.owner(), code.method())) {
      return true;
    }
    return code.isSynthetic() && call != null && isVouchedFor(call.caller());
  }
}
