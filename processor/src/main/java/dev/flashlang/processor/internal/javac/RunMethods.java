package dev.flashlang.processor.internal.javac;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds the method through which the command line runs a program. */
final class RunMethods {
  private RunMethods() {}

  /** Returns whether {@code method} is a program's {@code public static run(Graph, ...)}. */
  static boolean isRun(ExecutableElement method) {
    return method.getSimpleName().contentEquals("run")
        && method.getModifiers().containsAll(List.of(Modifier.PUBLIC, Modifier.STATIC))
        && !method.getParameters().isEmpty()
        && ApiElements.is(method.getParameters().get(0).asType(), ApiElements.GRAPH)
        && ApiElements.isProgram(method.getEnclosingElement());
  }

  /** Returns the longest {@code run} whose arguments the command line can give. */
  static Optional<ExecutableElement> of(TypeElement program) {
    return ElementFilter.methodsIn(program.getEnclosedElements()).stream()
        .filter(RunMethods::isRun)
        .filter(run -> run.getParameters().stream().skip(1).allMatch(RunMethods::canBeGiven))
        .max(Comparator.comparingInt(run -> run.getParameters().size()));
  }

  /** Returns the parameters that keep the closest {@code run} from being a command. */
  static List<? extends VariableElement> obstacles(TypeElement program) {
    return ElementFilter.methodsIn(program.getEnclosedElements()).stream()
        .filter(RunMethods::isRun)
        .map(run -> run.getParameters().stream().skip(1).filter(each -> !canBeGiven(each)).toList())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static boolean canBeGiven(VariableElement parameter) {
    return TextType.isOption(parameter.asType())
        || ApiElements.is(parameter.asType(), ApiElements.SINK);
  }
}
