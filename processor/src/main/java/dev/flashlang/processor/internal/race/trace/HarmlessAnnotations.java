package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.read.ParsedClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the annotations with which people say that their code is harmless. */
final class HarmlessAnnotations {
  private static final String HARMLESS = "Ldev/flashlang/annotations/Harmless;";

  private final ClassIndex classes;
  private final Map<MethodNode, Boolean> known = new HashMap<>();

  HarmlessAnnotations(ClassIndex classes) {
    this.classes = classes;
  }

  /** Error Prone has a mark for a field whose races are harmless by design, which Guava uses. */
  static boolean cover(FieldNode field) {
    return has(field.visibleAnnotations, "/LazyInit;");
  }

  /** Returns whether a method is marked, or a class around it, or a method that it implements. */
  boolean cover(String owner, MethodNode method) {
    return known.computeIfAbsent(
        method, key -> isMarked(owner, method) || implementsMarked(owner, method));
  }

  private boolean isMarked(String owner, MethodNode method) {
    if (has(method.invisibleAnnotations, HARMLESS)) {
      return true;
    }
    for (int end = owner.length(); end > 0; end = owner.lastIndexOf('$', end - 1)) {
      ParsedClass type = classes.find(owner.substring(0, end));
      if (type != null && has(type.node().invisibleAnnotations, HARMLESS)) {
        return true;
      }
    }
    return false;
  }

  /** The parameters are only counted, since those of a generic interface are erased. */
  private boolean implementsMarked(String owner, MethodNode method) {
    for (String name : classes.supertypesOf(owner)) {
      ParsedClass type = classes.find(name);
      for (MethodNode other : type == null ? List.<MethodNode>of() : type.node().methods) {
        if (ClassIndex.isAbstract(other.access)
            && other.name.equals(method.name)
            && Type.getArgumentCount(other.desc) == Type.getArgumentCount(method.desc)
            && isMarked(name, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean has(@Nullable List<AnnotationNode> annotations, String ending) {
    return annotations != null && annotations.stream().anyMatch(each -> each.desc.endsWith(ending));
  }
}
