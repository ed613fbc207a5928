package dev.flashlang.processor.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes that may use a program's private members: those of the same top-level class. */
public final class Nest {
  private Nest() {}

  /** Returns the methods of the program's nestmates, unless a class file cannot be found. */
  public static Optional<List<MethodNode>> otherMethods(Unit unit) {
    ClassNode main = unit.main();
    ClassNode host = main.nestHostClass == null ? main : read(unit, main.nestHostClass);
    if (host == null) {
      return Optional.empty();
    }
    var methods = new ArrayList<MethodNode>(host.equals(main) ? List.of() : host.methods);
    for (String name : Objects.requireNonNullElse(host.nestMembers, List.<String>of())) {
      if (!name.equals(main.name)) {
        ClassNode member = read(unit, name);
        if (member == null) {
          return Optional.empty();
        }
        methods.addAll(member.methods);
      }
    }
    return Optional.of(methods);
  }

  private static @Nullable ClassNode read(Unit unit, String name) {
    byte[] bytes = unit.source().bytes(name).orElse(null);
    if (bytes == null) {
      return null;
    }
    var node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return node;
  }
}
