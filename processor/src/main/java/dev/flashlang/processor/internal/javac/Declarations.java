package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.diagnostic.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The rules for classes, fields and parameters. They use only what every compiler offers. */
final class Declarations {
  private static final Pattern COMMAND_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

  private final Elements elements;
  private final Types types;

  Declarations(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /** Checks any one class, and not the classes nested in it. */
  List<Violation> check(TypeElement type) {
    var found = new ArrayList<Violation>();
    Optional<TypeElement> program = Optional.empty();
    if (ApiElements.isProgram(type)) {
      program = Optional.of(type);
      checkProgram(type, found);
    } else if (ApiElements.classOf(type.getSuperclass())
        .filter(ApiElements::isProgram)
        .isPresent()) {
      Object parent = ApiElements.shortName(type.getSuperclass());
      found.add(Violation.of(Problem.EXTENDS_PROGRAM, type, nameOf(type), parent));
    } else if (ApiElements.isOrExtends(type.getSuperclass(), ApiElements.EDGE)) {
      program = checkEdgeClass(type, found);
      if (program.isEmpty()) {
        return found;
      }
    }
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      checkField(field, program, found);
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        method.getParameters().forEach(parameter -> checkParameter(method, parameter, found));
      }
    }
    return found;
  }

  /** Returns the nearest program that is {@code element} or lies around it. */
  static Optional<TypeElement> programAround(Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement type && ApiElements.isProgram(type)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  private void checkProgram(TypeElement program, List<Violation> found) {
    TypeMirror parent = program.getSuperclass();
    if (parent.getKind() != TypeKind.ERROR
        && !ApiElements.isOf(parent, ApiElements.VERTEX, program)) {
      found.add(Violation.of(Problem.NOT_A_VERTEX, program, nameOf(program)));
    }
    if (program.getKind() == ElementKind.CLASS) {
      checkShape(program, found);
    }
    ApiElements.value(program, ApiElements.PROGRAM)
        .filter(name -> !name.isEmpty() && !COMMAND_NAME.matcher(name).matches())
        .map(name -> Violation.of(Problem.PROGRAM_NAME, program, name, suggestedName(program)))
        .ifPresent(found::add);
  }

  /** Returns the program whose edges {@code edge} describes, if it is declared as it should be. */
  private Optional<TypeElement> checkEdgeClass(TypeElement edge, List<Violation> found) {
    if (edge.getEnclosingElement() instanceof TypeElement program
        && ApiElements.isProgram(program)
        && ApiElements.isOf(edge.getSuperclass(), ApiElements.EDGE, program)) {
      checkShape(edge, found);
      return Optional.of(program);
    }
    String program =
        programAround(edge)
            .or(() -> argumentOf(edge.getSuperclass()))
            .map(Declarations::nameOf)
            .orElse("YourProgram");
    found.add(Violation.of(Problem.EDGE_CLASS, edge, nameOf(edge), program));
    return Optional.empty();
  }

  private void checkShape(TypeElement type, List<Violation> found) {
    if (!type.getTypeParameters().isEmpty()) {
      found.add(Violation.of(Problem.GENERIC_CLASS, type, nameOf(type)));
    }
    if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      found.add(Violation.of(Problem.ABSTRACT_CLASS, type, nameOf(type)));
    }
    if (isInner(type)) {
      found.add(Violation.of(Problem.INNER_CLASS, type, nameOf(type)));
    }
    if (ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .noneMatch(this::isPlain)) {
      found.add(Violation.of(Problem.NO_PLAIN_CONSTRUCTOR, type, nameOf(type)));
    }
  }

  private void checkField(
      VariableElement field, Optional<TypeElement> program, List<Violation> found) {
    boolean isRuntime = ApiElements.has(field, ApiElements.RUNTIME);
    boolean isStatic = ApiElements.has(field, ApiElements.STATIC);
    Object name = field.getSimpleName();
    if (!isRuntime && !isStatic) {
      if (program.isPresent()
          && !field.getModifiers().contains(Modifier.STATIC)
          && field.getEnclosingElement().getKind() == ElementKind.CLASS) {
        found.add(Violation.of(Problem.UNANNOTATED_FIELD, field, name));
      } else if (ApiElements.has(field, ApiElements.DEFAULT)) {
        String remedy = "It belongs on a @Static field, or on a parameter of run";
        found.add(Violation.of(Problem.MISPLACED_DEFAULT, field, name, remedy));
      }
    } else if (program.isEmpty()) {
      String annotation = isRuntime ? "Runtime" : "Static";
      String owner = nameOf(field.getEnclosingElement());
      found.add(Violation.of(Problem.PROPERTY_OUTSIDE_PROGRAM, field, name, annotation, owner));
    } else if (isRuntime && isStatic) {
      found.add(Violation.of(Problem.DOUBLE_ANNOTATION, field, name));
    } else if (field.getModifiers().contains(Modifier.STATIC)) {
      found.add(Violation.of(Problem.PROPERTY_MODIFIER, field, name, "static"));
    } else if (field.getModifiers().contains(Modifier.FINAL)) {
      found.add(Violation.of(Problem.PROPERTY_MODIFIER, field, name, "final"));
    } else if (isStatic) {
      PropertyTypes.checkStatic(field).or(() -> checkDefault(field)).ifPresent(found::add);
    } else {
      PropertyTypes.checkRuntime(field, program.get()).ifPresent(found::add);
      ApiElements.value(field, ApiElements.DEFAULT)
          .map(text -> "Give a @Runtime field an initialiser instead: " + name + " = " + text)
          .map(remedy -> Violation.of(Problem.MISPLACED_DEFAULT, field, name, remedy))
          .ifPresent(found::add);
    }
  }

  private static void checkParameter(
      ExecutableElement method, VariableElement parameter, List<Violation> found) {
    Object name = parameter.getSimpleName();
    if (ApiElements.has(parameter, ApiElements.VERTEX_ID)
        && !(RunMethods.isRun(method) && TextType.holdsIds(parameter.asType()))) {
      found.add(Violation.of(Problem.MISPLACED_VERTEX_ID, parameter, name));
    } else if (ApiElements.has(parameter, ApiElements.DEFAULT)) {
      if (!RunMethods.isRun(method)) {
        String remedy = "It belongs on a parameter of a program's public static run(Graph, ...)";
        found.add(Violation.of(Problem.MISPLACED_DEFAULT, parameter, name, remedy));
      } else if (!TextType.isOption(parameter.asType())) {
        String remedy = "The command line takes primitives, strings, enums and arrays of those";
        found.add(Violation.of(Problem.MISPLACED_DEFAULT, parameter, name, remedy));
      } else if (!ApiElements.has(parameter, ApiElements.VERTEX_ID)) {
        checkDefault(parameter).ifPresent(found::add);
      }
    }
  }

  private static Optional<Violation> checkDefault(VariableElement variable) {
    TypeMirror type = variable.asType();
    return ApiElements.value(variable, ApiElements.DEFAULT)
        .filter(text -> !TextType.parses(text, type))
        .map(
            text ->
                Violation.of(
                    Problem.BAD_DEFAULT,
                    variable,
                    text,
                    variable.getSimpleName(),
                    ApiElements.shortName(type),
                    TextType.expected(type)));
  }

  private boolean isPlain(ExecutableElement constructor) {
    return constructor.getParameters().isEmpty()
        && constructor.getThrownTypes().stream().allMatch(this::isUnchecked);
  }

  private boolean isUnchecked(TypeMirror exception) {
    return types.isSubtype(exception, elements.getTypeElement("java.lang.Error").asType())
        || ApiElements.isOrExtends(exception, "java.lang.RuntimeException");
  }

  private static boolean isInner(TypeElement type) {
    if (type.getNestingKind() == NestingKind.MEMBER) {
      return !type.getModifiers().contains(Modifier.STATIC);
    }
    return type.getNestingKind() != NestingKind.TOP_LEVEL;
  }

  private static Optional<TypeElement> argumentOf(TypeMirror type) {
    return ((DeclaredType) type)
        .getTypeArguments().stream().findFirst().flatMap(ApiElements::classOf);
  }

  private static String suggestedName(TypeElement program) {
    return ApiElements.kebabCase(program.getSimpleName());
  }

  private static String nameOf(Element type) {
    return type.getSimpleName().isEmpty()
        ? "this anonymous class"
        : type.getSimpleName().toString();
  }
}
