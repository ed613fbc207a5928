package dev.flashlang.processor.internal.javac;

import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;

/** The Java compiler that the processor runs in. */
@FunctionalInterface
public interface HostCompiler {
  /** Handles a round of annotation processing. */
  void process(RoundEnvironment round);

  /** Hooks into javac, or falls back on what every compiler offers. */
  static HostCompiler attach(ProcessingEnvironment environment) {
    ProcessorOptions options = ProcessorOptions.of(environment);
    Optional<ProcessingEnvironment> javac = Environments.javacBehind(environment);
    if (javac.isEmpty()) {
      return new OtherCompiler(environment);
    }
    boolean mayWithholdFiles = Environments.isProxy(environment);
    JavacListener.register(javac.get(), options, mayWithholdFiles);
    // The listener does all the work. An error reported in a round would stop javac before it
    // compiles the operators, and so hide their errors.
    return round -> {};
  }
}
