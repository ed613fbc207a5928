package dev.flashlang.processor.internal.check.analysis;

import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Origins;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Where a lambda meets code that is not compiled, and for how long that code may call it. */
public final class ForeignLambdas {
  /** The JDK's classes whose methods wrap a function in a stream, a comparator or a collector. */
  private static final Pattern WRAPPER =
      Pattern.compile("java/util/(Comparator|stream/(Collectors?|(Int|Long|Double|Base)?Stream))");

  /** The JDK's methods that have finished with their functions when they return. */
  private static final Pattern FINISHER =
      Pattern.compile(
          "java/util/stream/(Int|Long|Double)?Stream\\.(?!iterator|spliterator).*"
              + "|java/util/Optional(Int|Long|Double)?\\..*"
              + "|java/(util/\\w+|lang/Iterable)\\.(forEach|removeIf|replaceAll|sort|setAll|min|max"
              + "|binarySearch|compute|computeIfAbsent|computeIfPresent|merge)");

  private ForeignLambdas() {}

  /** Returns whether a closure that is made in {@code frame} would be an error at {@code use}. */
  static boolean needsObject(
      Unit unit, Code code, InvokeDynamicInsnNode site, Origins.Use use, Frame<Value> frame) {
    if (!(use.consumer() instanceof MethodInsnNode call)) {
      return Set.of(Opcodes.ARETURN, Opcodes.PUTFIELD, Opcodes.AASTORE)
          .contains(use.consumer().getOpcode());
    }
    if (use.operand() == 0 && call.getOpcode() != Opcodes.INVOKESTATIC) {
      return !call.name.equals(site.name) && !call.name.equals("equals");
    }
    if (call.owner.equals("java/lang/Iterable")) {
      int receiver = frame.getStackSize() - Type.getArgumentCount(site.desc) - 1;
      return receiver >= 0 && !frame.getStack(receiver).shape().isLowered();
    }
    return !unit.isLowered(Type.getObjectType(call.owner))
        && !call.owner.equals(ApiNames.AGGREGATES)
        && !mayCallClosure(code, call, frame)
        && !(call.owner.equals("java/util/Objects") && unit.standIn(call.name, call.desc) != null)
        && unit.owners().stream()
            .allMatch(owner -> unit.method(owner, call.name, call.desc) == null);
  }

  /** Returns the call after which nothing can run the lambda from {@code producer}, if known. */
  public static @Nullable AbstractInsnNode lastCall(Code code, AbstractInsnNode producer) {
    List<Origins.Use> uses = code.origins().uses(producer);
    if (uses.size() != 1
        || !(uses.get(0).consumer() instanceof MethodInsnNode call)
        || code.indexOf(call) <= code.indexOf(producer)
        || isElement(call, uses.get(0).operand())) {
      return null;
    }
    if (WRAPPER.matcher(call.owner).matches()
        && WRAPPER.matcher(Type.getReturnType(call.desc).getInternalName()).matches()) {
      return lastCall(code, call);
    }
    return FINISHER.matcher(call.owner + "." + call.name).matches() ? call : null;
  }

  /**
   * Returns whether the call may be that of a closure. A closure's body is lowered too, so it can
   * take another closure that is no object.
   */
  private static boolean mayCallClosure(Code code, MethodInsnNode call, Frame<Value> frame) {
    Predicate<ValueShape> isCallee =
        shape -> shape instanceof Closure closure && closure.method().equals(call.name);
    return call.getOpcode() == Opcodes.INVOKEINTERFACE
        && (IntStream.range(0, frame.getLocals()).anyMatch(i -> frame.getLocal(i).holds(isCallee))
            || code.origins().producers(call, 0).stream()
                .anyMatch(
                    made ->
                        made instanceof InvokeDynamicInsnNode site && site.name.equals(call.name)));
  }

  /**
   * Returns whether the lambda is passed as an {@code Object}. The callee then treats it as data,
   * and may hand it out again later.
   */
  private static boolean isElement(MethodInsnNode call, int operand) {
    int position = call.getOpcode() == Opcodes.INVOKESTATIC ? operand : operand - 1;
    return position >= 0
        && Type.getArgumentTypes(call.desc)[position].getInternalName().equals(ApiNames.OBJECT);
  }
}
