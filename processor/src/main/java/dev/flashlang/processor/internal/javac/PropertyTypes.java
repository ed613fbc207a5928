package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.diagnostic.Problem;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** The rules for what a property can hold. */
final class PropertyTypes {
  /** The types that have no value outside an operator's call, or outside the driver. */
  private enum Unstorable {
    TALLY("Tally", "a Tally, which is gone when its call ends", "Store its counts or vertices()"),
    EDGE("Edge", "an edge", "Store its id(), or the vertex at its other() end"),
    EDGES("Edges", "edges", "Store their ends in a Vertices<%s>, or mark them in an edge class"),
    ROUTE("Route", "a route", "Store the vertices that it leads to in a Vertices<%s>"),
    VERTEX_SET("VertexSet", "a VertexSet", "Keep it in a variable of run, or use Vertices<%s>"),
    EDGE_SET("EdgeSet", "an EdgeSet", "Keep it in a variable of run");

    private final String className;
    private final String description;
    private final String remedy;

    Unstorable(String simpleName, String description, String remedy) {
      this.className = "dev.flashlang." + simpleName;
      this.description = description;
      this.remedy = remedy;
    }

    static Optional<Unstorable> of(TypeMirror type) {
      return Stream.of(values())
          .filter(kind -> ApiElements.isOrExtends(type, kind.className))
          .findFirst();
    }
  }

  private PropertyTypes() {}

  static Optional<Violation> checkStatic(VariableElement field) {
    TypeMirror type = field.asType();
    if (type.getKind() == TypeKind.ERROR || TextType.isColumn(type)) {
      return Optional.empty();
    }
    return Optional.of(
        Violation.of(
            Problem.STATIC_TYPE, field, field.getSimpleName(), ApiElements.shortName(type)));
  }

  static Optional<Violation> checkRuntime(VariableElement field, TypeElement program) {
    TypeMirror type = field.asType();
    if (ApiElements.classOf(type).filter(program::equals).isPresent()
        || ApiElements.isOf(type, ApiElements.VERTICES, program)) {
      return Optional.empty();
    }
    Object name = field.getSimpleName();
    String owner = program.getSimpleName().toString();
    if (isVertexOrList(type)) {
      return Optional.of(
          Violation.of(Problem.FOREIGN_VERTEX, field, name, ApiElements.shortName(type), owner));
    }
    Optional<TypeMirror> inside = findApiType(type, new HashSet<>());
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    Optional<Unstorable> unstorable = Unstorable.of(inside.get());
    if (unstorable.isEmpty()) {
      return Optional.of(
          Violation.of(Problem.VERTEX_IN_OBJECT, field, name, ApiElements.shortName(type), owner));
    }
    String remedy = unstorable.get().remedy.replace("%s", owner);
    return Optional.of(
        Violation.of(Problem.UNSTORABLE_TYPE, field, name, unstorable.get().description, remedy));
  }

  private static boolean isVertexOrList(TypeMirror type) {
    return ApiElements.isOrExtends(type, ApiElements.VERTEX)
        || ApiElements.is(type, ApiElements.VERTICES);
  }

  private static Optional<TypeMirror> findApiType(TypeMirror type, Set<TypeElement> seen) {
    if (isVertexOrList(type) || Unstorable.of(type).isPresent()) {
      return Optional.of(type);
    }
    for (TypeMirror part : partsOf(type, seen).toList()) {
      Optional<TypeMirror> found = findApiType(part, seen);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns the types that a value of {@code type} is declared to hold. */
  private static Stream<? extends TypeMirror> partsOf(TypeMirror type, Set<TypeElement> seen) {
    return switch (type.getKind()) {
      case ARRAY -> Stream.of(((ArrayType) type).getComponentType());
      case WILDCARD ->
          Stream.concat(
              Stream.ofNullable(((WildcardType) type).getExtendsBound()),
              Stream.ofNullable(((WildcardType) type).getSuperBound()));
      case DECLARED ->
          Stream.concat(
              ((DeclaredType) type).getTypeArguments().stream(),
              membersOf(ApiElements.classOf(type).orElseThrow(), seen));
      default -> Stream.empty();
    };
  }

  private static Stream<TypeMirror> membersOf(TypeElement type, Set<TypeElement> seen) {
    if (type.getQualifiedName().toString().startsWith("java.") || !seen.add(type)) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(type.getSuperclass()),
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
            .map(VariableElement::asType));
  }
}
