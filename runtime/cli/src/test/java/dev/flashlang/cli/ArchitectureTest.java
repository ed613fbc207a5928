package dev.flashlang.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.flashlang.processor.FlashProcessor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions in which the modules and the compiler's steps may use each other. */
class ArchitectureTest {
  private static final String API = "dev.flashlang";
  private static final String ANNOTATIONS = "dev.flashlang.annotations";
  private static final String KERNEL = "dev.flashlang.kernel";
  private static final String CORE = "dev.flashlang.internal..";
  private static final String IO = "dev.flashlang.io..";
  private static final String PROCESSOR = "dev.flashlang.processor..";
  private static final String COMPILER = "dev.flashlang.processor.internal";
  private static final String ALGORITHMS = "dev.flashlang.algorithms..";
  private static final String CLI = "dev.flashlang.cli..";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/processor/internal/asm/"))
          .importPackages(API);

  @Test
  void annotationsNeedOnlyTheJdk() {
    assertUseOnly(List.of(ANNOTATIONS));
  }

  @Test
  void coreRuntimeNeedsOnlyTheAnnotations() {
    assertUseOnly(List.of(API, KERNEL, CORE), ANNOTATIONS);
  }

  @Test
  void fileFormatsKnowNeitherCompilerNorSamples() {
    assertNeverUse(IO, resideInAnyPackage(PROCESSOR, ALGORITHMS, CLI));
  }

  @Test
  void processorLinksToNoRuntime() {
    assertNeverUse(PROCESSOR, resideInAnyPackage(API, KERNEL, CORE, IO, ALGORITHMS, CLI));
  }

  /** These are the rewritten classes, so the rule also holds for everything the compiler emits. */
  @Test
  void compiledProgramsNeedOnlyTheApiAndTheKernelInterface() {
    assertUseOnly(List.of(ALGORITHMS), API, ANNOTATIONS, KERNEL);
  }

  /**
   * It is released with the runtime, and shares its ways of quoting text and offering spellings.
   */
  @Test
  void commandLineUsesNoInternalsExceptText() {
    assertNeverUse(
        CLI,
        resideInAPackage("dev.flashlang..internal..")
            .and(not(resideInAPackage("dev.flashlang.internal.text"))));
    assertNeverUse(CLI, resideInAPackage(PROCESSOR).and(not(type(FlashProcessor.class))));
    assertNeverUse(CLI, resideInAPackage(ALGORITHMS));
  }

  @Test
  void onlyOneStepOfTheCompilerKnowsJavac() {
    noClasses()
        .that(resideInAPackage(COMPILER + "..").and(not(resideInAPackage(COMPILER + ".javac"))))
        .should()
        .dependOnClassesThat(resideInAnyPackage("com.sun..", "javax.."))
        .check(CLASSES);
  }

  @Test
  void nothingNeedsTheInternalsOfTheJdk() {
    assertNeverUse(API + "..", resideInAnyPackage("com.sun.tools..", "jdk.internal..", "sun.."));
  }

  @Test
  void noStepOfTheCompilerUsesALaterOne() {
    List<String> steps =
        Stream.of("diagnostic", "read", "check", "plan", "emit", "race", "javac", "standalone")
            .map(step -> COMPILER + "." + step + "..")
            .toList();
    for (int step = 0; step < steps.size() - 1; step++) {
      String[] later = steps.subList(step + 1, steps.size()).toArray(String[]::new);
      assertNeverUse(steps.get(step), resideInAnyPackage(later));
    }
  }

  @Test
  void storageKnowsNoEngine() {
    assertNeverUse(
        "dev.flashlang.internal.storage..", resideInAPackage("dev.flashlang.internal.engine.."));
  }

  @Test
  void packagesOfTheCommandLineFormNoCycle() {
    slices().matching("dev.flashlang.cli.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  private static void assertUseOnly(List<String> packages, String... others) {
    String[] own = packages.toArray(String[]::new);
    classes()
        .that(resideInAnyPackage(own))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(own)
                .or(resideInAnyPackage(others))
                .or(resideInAnyPackage("java..", "org.jspecify.annotations")))
        .check(CLASSES);
  }

  private static void assertNeverUse(String packages, DescribedPredicate<JavaClass> forbidden) {
    noClasses()
        .that(resideInAPackage(packages))
        .should()
        .dependOnClassesThat(forbidden)
        .check(CLASSES);
  }
}
