package dev.flashlang.processor.internal.race.jdk;

import dev.flashlang.processor.internal.race.heap.TracedCall;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** A type in the signature of a JDK method, with each wildcard replaced by its bound. */
sealed interface GenericType {
  GenericType ANY = new Applied(Object.class, List.of());

  /** A type variable. */
  record Variable(TypeVariable<?> declaration) implements GenericType {}

  /** A class with its type arguments, or {@code Object[]} with the type of its elements. */
  record Applied(Class<?> raw, List<GenericType> arguments) implements GenericType {}

  /** What a function takes and gives, and the method through which it is called. */
  record Signature(TracedCall.Target method, List<GenericType> parameters, GenericType result) {}

  static GenericType of(java.lang.reflect.Type type) {
    return of(type, Map.of());
  }

  /** Returns a class, with its own type variables as its arguments. */
  static Applied self(Class<?> type) {
    return new Applied(type, Stream.of(type.getTypeParameters()).map(GenericType::of).toList());
  }

  /** Returns whether a parameter of this type takes code to run. */
  static boolean isFunction(Class<?> type) {
    return type == Collector.class
        || (type.isInterface() && type.isAnnotationPresent(FunctionalInterface.class));
  }

  /** Returns the signature of a function. A collector counts as one, from element to result. */
  static Signature signatureOf(Applied function) {
    Class<?> raw = function.raw();
    String owner = Type.getInternalName(raw);
    Map<java.lang.reflect.Type, GenericType> bindings = new HashMap<>();
    bind(function, bindings);
    if (raw == Collector.class) {
      TypeVariable<?>[] variables = raw.getTypeParameters();
      return new Signature(
          TracedCall.Target.virtual(owner, "collect", "(Ljava/lang/Object;)Ljava/lang/Object;"),
          List.of(of(variables[0], bindings)),
          of(variables[2], bindings));
    }
    Method method = abstractMethodOf(raw);
    return new Signature(
        TracedCall.Target.virtual(owner, method.getName(), Type.getMethodDescriptor(method)),
        Stream.of(method.getGenericParameterTypes()).map(type -> of(type, bindings)).toList(),
        of(method.getGenericReturnType(), bindings));
  }

  /** Returns the one method that a lambda of this type implements. */
  static Method abstractMethodOf(Class<?> function) {
    return Stream.of(function.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> !method.getName().equals("equals"))
        .findFirst()
        .orElseThrow();
  }

  private static void bind(Applied type, Map<java.lang.reflect.Type, GenericType> bindings) {
    TypeVariable<?>[] variables = type.raw().getTypeParameters();
    for (int i = 0; i < variables.length; i++) {
      bindings.put(variables[i], i < type.arguments().size() ? type.arguments().get(i) : ANY);
    }
    for (java.lang.reflect.Type parent : type.raw().getGenericInterfaces()) {
      bind((Applied) of(parent, bindings), bindings);
    }
  }

  private static GenericType of(
      java.lang.reflect.Type type, Map<java.lang.reflect.Type, GenericType> bindings) {
    if (type instanceof TypeVariable<?> variable) {
      return bindings.getOrDefault(variable, new Variable(variable));
    }
    if (type instanceof WildcardType wildcard) {
      java.lang.reflect.Type[] lower = wildcard.getLowerBounds();
      return of(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], bindings);
    }
    if (type instanceof GenericArrayType array) {
      return new Applied(Object[].class, List.of(of(array.getGenericComponentType(), bindings)));
    }
    if (type instanceof ParameterizedType applied) {
      return new Applied(
          (Class<?>) applied.getRawType(),
          Stream.of(applied.getActualTypeArguments()).map(each -> of(each, bindings)).toList());
    }
    return new Applied((Class<?>) type, List.of());
  }
}
