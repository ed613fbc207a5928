package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.ParsedClass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * The classes that an object may have when only its declared type is known.
 *
 * @param classes those that can be found
 * @param isComplete whether there can be no other, or the declared class itself is likely
 */
record Implementations(List<String> classes, boolean isComplete) {
  /** Looks for the subtypes of {@code name} among the classes of this compilation. */
  static Implementations of(String name, ClassIndex index) {
    var found = new ArrayList<String>();
    boolean isComplete = collect(name, index, found, new HashSet<>());
    return new Implementations(found, isComplete && !found.isEmpty());
  }

  private static boolean collect(
      String name, ClassIndex index, List<String> found, Set<String> seen) {
    ParsedClass type = index.find(name);
    if (type == null || !seen.add(name)) {
      return type != null;
    }
    ClassNode node = type.node();
    boolean isConcrete = !ClassIndex.isAbstract(node.access);
    if (isConcrete) {
      found.add(name);
    }
    if ((node.access & Opcodes.ACC_FINAL) != 0) {
      return true;
    }
    var subtypes = new LinkedHashSet<String>();
    boolean isClosed = isConcrete || node.permittedSubclasses != null;
    if (node.permittedSubclasses != null) {
      subtypes.addAll(node.permittedSubclasses);
    } else {
      isClosed |= index.isCompiled(name) && (node.access & Opcodes.ACC_PUBLIC) == 0;
      for (ParsedClass other : index.mentioning(name)) {
        if (name.equals(other.node().superName) || other.node().interfaces.contains(name)) {
          subtypes.add(other.node().name);
        }
        isClosed &= !makesLambda(other, name, index);
      }
    }
    for (String subtype : subtypes) {
      isClosed &= collect(subtype, index, found, seen);
    }
    return isClosed;
  }

  private static boolean makesLambda(ParsedClass host, String type, ClassIndex index) {
    return index.methodsOf(host).stream()
        .flatMap(code -> code.instructions().stream())
        .anyMatch(
            at ->
                Lambdas.isLambda(at)
                    && ((InvokeDynamicInsnNode) at).desc.endsWith(")L" + type + ";"));
  }
}
