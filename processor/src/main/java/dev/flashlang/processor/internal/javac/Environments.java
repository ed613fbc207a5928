package dev.flashlang.processor.internal.javac;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** Finds javac's own environment inside the wrappers of build tools. */
final class Environments {
  private static final String JAVAC = "com.sun.tools.javac.processing.JavacProcessingEnvironment";
  private static final String INTELLIJ = "org.jetbrains.jps.javac.APIWrappers";
  private static final int MOST_WRAPPERS = 8;

  private Environments() {}

  /** Returns javac's environment, unless this is another compiler. */
  static Optional<ProcessingEnvironment> javacBehind(ProcessingEnvironment environment) {
    Optional<ProcessingEnvironment> current = Optional.of(environment);
    for (int depth = 0; depth <= MOST_WRAPPERS && current.isPresent(); depth++) {
      if (current.get().getClass().getName().equals(JAVAC)) {
        return current;
      }
      current = unwrap(current.get());
    }
    return Optional.empty();
  }

  /** Returns whether the environment comes as IntelliJ's own builder passes it. */
  static boolean isProxy(ProcessingEnvironment environment) {
    return Proxy.isProxyClass(environment.getClass());
  }

  private static Optional<ProcessingEnvironment> unwrap(ProcessingEnvironment wrapper) {
    if (!isProxy(wrapper)) {
      return delegateOf(wrapper);
    }
    try {
      Object inner =
          Class.forName(INTELLIJ, true, wrapper.getClass().getClassLoader())
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, wrapper);
      return Optional.ofNullable((ProcessingEnvironment) inner);
    } catch (ReflectiveOperationException notIntellij) {
      return delegateOf(Proxy.getInvocationHandler(wrapper));
    }
  }

  /**
   * Looks in every field of a wrapper. Gradle calls its field {@code delegate}, but other tools may
   * not.
   */
  private static Optional<ProcessingEnvironment> delegateOf(Object wrapper) {
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (!Modifier.isStatic(field.getModifiers())
              && field.trySetAccessible()
              && field.get(wrapper) instanceof ProcessingEnvironment inner) {
            return Optional.of(inner);
          }
        } catch (IllegalAccessException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }
}
