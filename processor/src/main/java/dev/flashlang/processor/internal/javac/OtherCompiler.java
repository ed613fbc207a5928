package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.diagnostic.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Under a compiler such as ecj: checks declarations, and says how to get the classes rewritten. */
final class OtherCompiler implements HostCompiler {
  private final ProcessingEnvironment environment;
  private final Declarations declarations;

  OtherCompiler(ProcessingEnvironment environment) {
    this.environment = environment;
    this.declarations = new Declarations(environment.getElementUtils(), environment.getTypeUtils());
  }

  @Override
  public void process(RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(this::check);
  }

  private void check(TypeElement type) {
    List<Violation> violations = declarations.check(type);
    violations.forEach(this::report);
    if (violations.isEmpty() && ApiElements.isProgram(type)) {
      describe(type);
      report(Violation.of(Problem.NOT_REWRITTEN, type, type.getSimpleName()));
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::check);
  }

  private void describe(TypeElement program) {
    String name = environment.getElementUtils().getBinaryName(program).toString();
    try (OutputStream out =
        environment
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", Descriptor.pathOf(name), program)
            .openOutputStream()) {
      out.write(Descriptor.of(program, environment.getElementUtils()));
    } catch (IOException e) {
      report(Violation.of(Problem.CLASS_FILE, program, name, e));
    }
  }

  private void report(Violation violation) {
    Element element = violation.element();
    Diagnostic.Kind kind =
        violation.problem().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    environment.getMessager().printMessage(kind, violation.message(), element);
  }
}
