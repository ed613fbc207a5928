package dev.flashlang.processor.internal.javac;

import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Recognises the API's types and annotations by name, so that none has to be loaded. */
final class ApiElements {
  static final String VERTEX = "dev.flashlang.Vertex";
  static final String VERTICES = "dev.flashlang.Vertices";
  static final String EDGE = "dev.flashlang.Edge";
  static final String GRAPH = "dev.flashlang.Graph";
  static final String SINK = "dev.flashlang.Sink";

  static final String PROGRAM = "dev.flashlang.annotations.FlashProgram";
  static final String RUNTIME = "dev.flashlang.annotations.Runtime";
  static final String STATIC = "dev.flashlang.annotations.Static";
  static final String DEFAULT = "dev.flashlang.annotations.Default";
  static final String VERTEX_ID = "dev.flashlang.annotations.VertexId";

  private ApiElements() {}

  static boolean isProgram(Element element) {
    return has(element, PROGRAM);
  }

  static boolean has(Element element, String annotation) {
    return find(element, annotation).isPresent();
  }

  /** Returns the text that an annotation on {@code element} was given, if there is one. */
  static Optional<String> value(Element element, String annotation) {
    return find(element, annotation)
        .flatMap(mirror -> mirror.getElementValues().values().stream().findFirst())
        .map(value -> String.valueOf(value.getValue()));
  }

  /** Returns a program's name on the command line. */
  static String commandName(TypeElement program) {
    return value(program, PROGRAM)
        .filter(name -> !name.isEmpty())
        .orElseGet(() -> kebabCase(program.getSimpleName()));
  }

  /** Turns {@code HITSRank2Hop} into {@code hits-rank2-hop}. */
  static String kebabCase(CharSequence name) {
    return name.toString()
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_", "-")
        .toLowerCase(Locale.ROOT);
  }

  /** Returns the class or interface behind a type. */
  static Optional<TypeElement> classOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
        : Optional.empty();
  }

  /** Returns whether {@code type} is the class called {@code name}, with any type arguments. */
  static boolean is(TypeMirror type, String name) {
    return classOf(type).filter(found -> found.getQualifiedName().contentEquals(name)).isPresent();
  }

  /** Returns whether {@code type} is the class called {@code name} or a subclass of it. */
  static boolean isOrExtends(TypeMirror type, String name) {
    return is(type, name)
        || classOf(type).filter(found -> isOrExtends(found.getSuperclass(), name)).isPresent();
  }

  /** Returns whether {@code type} is exactly {@code name<argument>}. */
  static boolean isOf(TypeMirror type, String name, Element argument) {
    return is(type, name)
        && ((DeclaredType) type)
            .getTypeArguments().stream()
                .anyMatch(actual -> classOf(actual).filter(argument::equals).isPresent());
  }

  /** Returns a type as its user wrote it: without packages and annotations. */
  static String shortName(TypeMirror type) {
    return type.toString()
        .replaceAll("@[\\w.]+(\\([^)]*\\))?\\s*", "")
        .replaceAll("[\\w$]+\\.", "");
  }

  private static Optional<? extends AnnotationMirror> find(Element element, String annotation) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> is(mirror.getAnnotationType(), annotation))
        .findFirst();
  }
}
