package dev.flashlang.processor;

import com.google.auto.service.AutoService;
import dev.flashlang.processor.internal.javac.HostCompiler;
import dev.flashlang.processor.internal.javac.ProcessorOptions;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Checks each {@code @FlashProgram} and compiles its operator chains, while javac runs.
 *
 * <p>The steps, each a package below {@code internal}:
 *
 * <ol>
 *   <li>{@code javac} checks declarations, waits for each class file, and replaces it;
 *   <li>{@code read} finds the chains of operators in the class file;
 *   <li>{@code check} works out what each function reads and writes, and who may write what;
 *   <li>{@code plan} fuses operators into stages;
 *   <li>{@code emit} writes the stages' loops into the class;
 *   <li>{@code race} follows the operators' calls in search of shared state, once every class
 *       exists.
 * </ol>
 *
 * <p>{@code -Aflash.optimize=false} gives each operator a stage of its own, with the same results.
 * {@code -Aflash.strict} makes an error of each call that cannot be shown to be harmless. {@code
 * -Aflash.verify} checks the emitted code, and {@code -Aflash.dump=FOLDER} lists it.
 */
@AutoService(Processor.class)
public final class FlashProcessor extends AbstractProcessor {
  private @Nullable HostCompiler host;

  /** Called by the compiler. */
  public FlashProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.flashlang.annotations.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return ProcessorOptions.NAMES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    host = HostCompiler.attach(environment);
  }

  /** Claims Flash's own annotations and no others, since {@code -Xlint} warns of unclaimed ones. */
  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // other processors still get all of theirs
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Objects.requireNonNull(host).process(round);
    return true;
  }
}
