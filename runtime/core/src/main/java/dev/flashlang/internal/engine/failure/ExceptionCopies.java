package dev.flashlang.internal.engine.failure;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes an exception again with another message. */
final class ExceptionCopies {
  private ExceptionCopies() {}

  /**
   * Returns a copy with the same class, fields, stack, cause and suppressed exceptions, or {@code
   * null} if there can be none. An original without a cause becomes the cause of its copy.
   */
  static @Nullable Throwable withMessage(Throwable original, String message) {
    List<Field> fields = fieldsOf(original.getClass());
    if (!fields.stream().allMatch(Field::trySetAccessible)) {
      return null;
    }
    for (Constructor<?> constructor : constructorsOf(original)) {
      Throwable copy = copy(original, message, constructor, fields);
      if (copy != null) {
        return copy;
      }
    }
    return null;
  }

  /** Leaves out those in which a {@code NullPointerException} keeps its message. */
  private static List<Field> fieldsOf(Class<?> type) {
    var fields = new ArrayList<Field>();
    for (Class<?> at = type;
        at != Throwable.class && at != NullPointerException.class;
        at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /** Returns those that take a message and perhaps a cause, the most general first. */
  private static List<Constructor<?>> constructorsOf(Throwable original) {
    var constructors = new ArrayList<Constructor<?>>();
    for (Constructor<?> constructor : original.getClass().getDeclaredConstructors()) {
      List<Class<?>> parameters = List.of(constructor.getParameterTypes());
      if (parameters.equals(List.of(String.class, Throwable.class))) {
        constructors.add(0, constructor);
      } else if (parameters.equals(List.of(String.class))
          || (parameters.size() == 2
              && parameters.get(0) == String.class
              && parameters.get(1).isInstance(original.getCause()))) {
        constructors.add(constructor);
      }
    }
    return constructors;
  }

  private static @Nullable Throwable copy(
      Throwable original, String message, Constructor<?> constructor, List<Field> fields) {
    Throwable ownCause = original.getCause();
    Throwable cause = ownCause == null ? original : ownCause;
    try {
      constructor.trySetAccessible();
      Throwable copy =
          constructor.getParameterCount() == 1
              ? ((Throwable) constructor.newInstance(message)).initCause(cause)
              : (Throwable) constructor.newInstance(message, cause);
      for (Field field : fields) {
        field.set(copy, field.get(original));
      }
      for (Throwable suppressed : original.getSuppressed()) {
        copy.addSuppressed(suppressed);
      }
      if (original.getStackTrace().length > 0) {
        copy.setStackTrace(original.getStackTrace());
      }
      boolean isFaithful =
          message.equals(copy.getMessage())
              && (ownCause == null || copy.getCause() == ownCause)
              && copy.getSuppressed().length == original.getSuppressed().length;
      return isFaithful ? copy : null;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }
}
