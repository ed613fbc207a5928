package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One call, in the bytecode or made on its behalf, as when the JDK calls a lambda back.
 *
 * @param at the instruction of {@code caller} that leads to it
 * @param path what tells it from the other calls that this instruction leads to
 * @param arguments the receiver first, if there is one
 * @param isCertain whether it is known to happen with these arguments, and not merely possible
 */
public record TracedCall(
    Invocation caller,
    AbstractInsnNode at,
    String path,
    CallContext context,
    Target target,
    List<References> arguments,
    boolean isCertain) {

  /** The method that a call names. */
  public record Target(int opcode, String owner, String name, String descriptor) {
    public static Target of(MethodInsnNode call) {
      return new Target(call.getOpcode(), call.owner, call.name, call.desc);
    }

    /** Returns a method that is chosen by its receiver. */
    public static Target virtual(String owner, String name, String descriptor) {
      return new Target(Opcodes.INVOKEVIRTUAL, owner, name, descriptor);
    }

    public boolean isStatic() {
      return opcode == Opcodes.INVOKESTATIC;
    }

    public boolean isConstructor() {
      return name.equals("<init>");
    }

    /** Returns its name in a message to the user. */
    public String spelling() {
      String type = Unit.simpleName(owner);
      if (type.isEmpty() || Character.isDigit(type.charAt(0))) {
        type = owner.substring(owner.lastIndexOf('/') + 1); // an anonymous or local class
      }
      return isConstructor() ? "new " + type : type + "." + name;
    }
  }

  /** Returns a call that this one makes. */
  public TracedCall nested(String role, Target callee, List<References> values) {
    return new TracedCall(caller, at, path + "/" + role, context, callee, values, isCertain);
  }

  /** Returns how many calls without code of their own lie between the instruction and this one. */
  public long nesting() {
    return path.chars().filter(letter -> letter == '/').count();
  }

  public TracedCall with(List<References> values) {
    return new TracedCall(caller, at, path, context, target, values, isCertain);
  }

  public TracedCall in(CallContext other) {
    return new TracedCall(caller, at, path, other, target, arguments, isCertain);
  }

  /** Returns this call, which is no longer certain if {@code condition} holds. */
  public TracedCall uncertainIf(boolean condition) {
    return new TracedCall(caller, at, path, context, target, arguments, isCertain && !condition);
  }

  /** Returns this call for one of its possible receivers. */
  public TracedCall on(Reference receiver) {
    var values = new ArrayList<>(arguments);
    values.set(0, References.of(receiver));
    return with(values).uncertainIf(!isSure(receiver, arguments.get(0), context));
  }

  /** Returns the arguments without the receiver. */
  public List<References> parameters() {
    return target.isStatic() ? arguments : arguments.subList(1, arguments.size());
  }

  /** Records that this call changes one of {@code targets}. */
  public void writes(References targets, HeapEffect.Change change) {
    for (Reference written : targets) {
      boolean certain = isCertain && isSure(written, targets, context);
      caller.record(
          List.of(at, path, written, change.description()),
          new HeapEffect.Write(at, context, written, change, certain));
    }
  }

  /** Records that this call may be harmful, for a reason that follows its name in the message. */
  public void doubts(String reason) {
    caller.record(
        List.of(at, path, reason), new HeapEffect.Doubt(at, context, target.spelling(), reason));
  }

  /**
   * Returns whether code that uses one of {@code candidates} counts as using {@code chosen}. A
   * choice between a shared and a private object counts only where the operator makes it itself:
   * elsewhere a flag or an earlier store may always pick the private one.
   */
  public static boolean isSure(Reference chosen, References candidates, CallContext context) {
    return !chosen.sharing().reachesOtherWorkers()
        || !candidates.anyPrivate()
        || (chosen.sharing() != Sharing.HELD && !context.has(CallContext.Flag.INDIRECT));
  }

  /** Identifies the call by its place, since its arguments grow while it is traced. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TracedCall call
        && caller.equals(call.caller)
        && at.equals(call.at)
        && path.equals(call.path);
  }

  @Override
  public int hashCode() {
    return Objects.hash(caller, at, path);
  }
}
