package dev.flashlang.processor.internal.race.jdk;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Looks up the classes and methods of the JDK on which the compiler runs. It runs none of them. */
public final class JdkClasses {
  private static final List<String> PACKAGES =
      List.of("java/", "javax/", "jdk/", "sun/", "com/sun/", "org/w3c/", "org/xml/");

  private final Map<String, Optional<Class<?>>> classes = new HashMap<>();
  private final Map<String, Optional<Executable>> methods = new HashMap<>();

  /** Returns the class with an internal name, if the JDK has it. Arrays count as the JDK's. */
  public @Nullable Class<?> find(String name) {
    if (name.startsWith("[")) {
      return Object[].class;
    }
    return classes.computeIfAbsent(name, JdkClasses::load).orElse(null);
  }

  /** Returns a public method or a constructor, with the generic types that its source declares. */
  public @Nullable Executable method(Class<?> owner, String name, String descriptor) {
    String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
    return methods
        .computeIfAbsent(
            owner.getName() + name + parameters, key -> search(owner, name, parameters))
        .orElse(null);
  }

  private static Optional<Class<?>> load(String name) {
    if (PACKAGES.stream().noneMatch(name::startsWith)) {
      return Optional.empty();
    }
    try {
      ClassLoader platform = ClassLoader.getPlatformClassLoader();
      return Optional.of(Class.forName(name.replace('/', '.'), false, platform));
    } catch (ClassNotFoundException | LinkageError notInTheJdk) {
      return Optional.empty();
    }
  }

  /**
   * Of several declarations, as a bridge and its target, the one with the narrowest result wins.
   */
  private static Optional<Executable> search(Class<?> owner, String name, String parameters) {
    if (name.equals("<init>")) {
      return Stream.<Executable>of(owner.getDeclaredConstructors())
          .filter(
              each -> Type.getConstructorDescriptor((Constructor<?>) each).startsWith(parameters))
          .findFirst();
    }
    Method best = null;
    for (Method method : owner.getMethods()) {
      boolean fits =
          method.getName().equals(name) && Type.getMethodDescriptor(method).startsWith(parameters);
      if (fits && (best == null || isBetter(method, best))) {
        best = method;
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean isBetter(Method one, Method other) {
    if (one.isBridge() != other.isBridge()) {
      return other.isBridge();
    }
    return other.getReturnType().isAssignableFrom(one.getReturnType());
  }
}
