package dev.flashlang.spark.internal.cluster;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.ObjenesisHelper;

/** The fields of an object that is not {@code Serializable}, from which an equal one is made. */
final class FieldCopy implements Serializable {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return fieldsOf(type);
        }
      };

  private final Class<?> type;
  private final @Nullable Object[] values;

  private FieldCopy(Class<?> type, @Nullable Object... values) {
    this.type = type;
    this.values = values;
  }

  /**
   * Takes an object apart.
   *
   * @throws Refusal if it is a lambda, or its module hides its fields
   */
  static FieldCopy of(Object object) {
    if (object instanceof Optional<?> optional) {
      return new FieldCopy(Optional.class, new Object[] {optional.orElse(null)});
    }
    List<Field> fields = FIELDS.get(object.getClass());
    @Nullable Object[] values = new Object[fields.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = fields.get(i).get(object);
      }
    } catch (IllegalAccessException e) {
      throw refusal(object.getClass(), "its fields cannot be read");
    }
    return new FieldCopy(object.getClass(), values);
  }

  Object rebuild() {
    if (type == Optional.class) {
      return Optional.ofNullable(values[0]);
    }
    if (Arrays.stream(values).anyMatch(FieldCopy.class::isInstance)) {
      throw refusal(type, "it refers back to itself, and is not Serializable");
    }
    List<Field> fields = FIELDS.get(type);
    try {
      if (type.isRecord()) {
        Constructor<?> canonical =
            type.getDeclaredConstructor(
                fields.stream().map(Field::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(values);
      }
      Object object = ObjenesisHelper.newInstance(type);
      for (int i = 0; i < values.length; i++) {
        fields.get(i).set(object, values[i]);
      }
      return object;
    } catch (ReflectiveOperationException e) {
      throw refusal(type, "it cannot be rebuilt from its fields (" + e + ")");
    }
  }

  private static List<Field> fieldsOf(Class<?> type) {
    if (type.isHidden()) {
      throw new Refusal(
          "a lambda of "
              + type.getNestHost().getName()
              + " cannot travel between processes: let its interface extend Serializable, or use"
              + " a class");
    }
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      Stream.of(level.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .sorted(Comparator.comparing(Field::getName))
          .forEach(fields::add);
    }
    // Spark opens parts of the JDK, whose objects may stand for threads, files or sockets.
    if (fields.stream().anyMatch(field -> isJdk(field) || !field.trySetAccessible())) {
      throw refusal(type, "it is neither Serializable nor made of plain fields");
    }
    if (type.isRecord()) {
      List<String> order =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
      fields.sort(Comparator.comparingInt(field -> order.indexOf(field.getName())));
    }
    return List.copyOf(fields);
  }

  private static boolean isJdk(Field field) {
    return field.getDeclaringClass().getClassLoader() == null;
  }

  private static Refusal refusal(Class<?> type, String reason) {
    return new Refusal(
        "an object of " + type.getName() + " cannot travel between processes: " + reason);
  }
}
