package dev.flashlang.processor.internal.read;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the private methods of a program that nothing but its operators runs. */
public final class OperatorOnlyMethods {
  private OperatorOnlyMethods() {}

  /**
   * Returns those methods. If a nestmate cannot be read, that leaves only the bodies of lambdas.
   *
   * @param inside the methods that operators run
   * @param kept their instructions that kernels copy, such as a lambda that other code calls
   * @param absorbed the lambdas that the driver will no longer make
   */
  public static Set<MethodNode> of(
      Unit unit, Set<Code> inside, Set<AbstractInsnNode> kept, Set<AbstractInsnNode> absorbed) {
    Optional<List<MethodNode>> nestmates = Nest.otherMethods(unit);
    Set<MethodNode> unused =
        inside.stream()
            .filter(code -> code.owner().equals(unit.name()))
            .filter(code -> nestmates.isPresent() || code.isSynthetic())
            .map(Code::method)
            .filter(method -> (method.access & Opcodes.ACC_PRIVATE) != 0)
            .collect(Collectors.toSet());
    for (AbstractInsnNode node : kept) {
      Code callee = callee(unit, node);
      if (callee != null) {
        unused.remove(callee.method());
      }
    }
    var waiting = new ArrayDeque<>(nestmates.orElse(List.of()));
    unit.main().methods.stream().filter(method -> !unused.contains(method)).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      for (AbstractInsnNode node : waiting.pop().instructions) {
        Code callee = absorbed.contains(node) ? null : callee(unit, node);
        if (callee != null && unused.remove(callee.method())) {
          waiting.add(callee.method());
        }
      }
    }
    return unused;
  }

  private static @Nullable Code callee(Unit unit, AbstractInsnNode node) {
    if (Lambdas.isLambda(node)) {
      Handle target = Lambdas.target((InvokeDynamicInsnNode) node);
      return unit.method(target.getOwner(), target.getName(), target.getDesc());
    }
    return node instanceof MethodInsnNode call
        ? unit.method(call.owner, call.name, call.desc)
        : null;
  }
}
