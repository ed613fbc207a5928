package dev.flashlang.cli.spark;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.processor.FlashProcessor;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions in which the modules, the engines and the compiler's steps may use each other. */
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
  private static final String RULES = "dev.flashlang.internal.engine..";
  private static final String THREADED = "dev.flashlang.internal.threaded..";
  private static final String WORKERS = "dev.flashlang.internal.parallel..";
  private static final String SPARK = "dev.flashlang.spark..";
  private static final String SPARK_INTERNALS = "dev.flashlang.spark.internal..";

  private static final int MOST_FILES_OF_A_PACKAGE = 25;
  private static final int MOST_REPEATED_NAMES = 10;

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
  void fileFormatsKnowNeitherCompilerNorLibrary() {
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

  /** It is released with the runtime, and shares its ways with text and with a table's columns. */
  @Test
  void commandLineUsesNoInternalsExceptTextAndTables() {
    assertNeverUse(
        CLI,
        resideInAPackage("dev.flashlang..internal..")
            .and(
                not(
                    resideInAnyPackage(
                        "dev.flashlang.internal.text", "dev.flashlang.internal.table"))));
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
        Stream.of(
                "link",
                "diagnostic",
                "read",
                "check",
                "plan",
                "emit",
                "race",
                "javac",
                "standalone")
            .map(step -> COMPILER + "." + step + "..")
            .toList();
    for (int step = 0; step < steps.size() - 1; step++) {
      String[] later = steps.subList(step + 1, steps.size()).toArray(String[]::new);
      assertNeverUse(steps.get(step), resideInAnyPackage(later));
    }
  }

  @Test
  void storageKnowsNoEngine() {
    assertNeverUse("dev.flashlang.internal.storage..", resideInAnyPackage(RULES, THREADED, SPARK));
  }

  @Test
  void theRulesOfTheLanguageKnowNoEngine() {
    assertNeverUse(RULES, resideInAnyPackage(THREADED, SPARK));
  }

  /** Only copying a graph to or from a cluster needs the graph of this process. */
  @Test
  void sparkUsesNothingOfTheThreadedScheduler() {
    assertNeverUse(SPARK_INTERNALS, resideInAnyPackage(THREADED, WORKERS));
    assertNeverUse(SPARK, resideInAnyPackage(THREADED, WORKERS).and(not(type(LocalGraph.class))));
  }

  @Test
  void enginesKnowNeitherCompilerNorFormatsNorAlgorithms() {
    for (String engine : List.of(CORE, SPARK)) {
      assertNeverUse(engine, resideInAnyPackage(PROCESSOR, IO, ALGORITHMS, CLI));
    }
  }

  @Test
  void filesOfTheEnginesFormNoCycle() {
    var byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return resideInAnyPackage(CORE, SPARK_INTERNALS).test(type)
                ? SliceIdentifier.of(type.getName().split("\\$", -1)[0])
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "source files";
          }
        };
    slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void packagesOfTheEnginesFormNoCycle() {
    slices().matching("dev.flashlang.internal.(**)").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.flashlang.spark.internal.(*)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noInternalPackageIsTooLargeToShowItsParts() {
    files()
        .filter(resideInAPackage("..internal.."))
        .collect(groupingBy(JavaClass::getPackageName, counting()))
        .forEach(
            (name, count) ->
                assertTrue(count <= MOST_FILES_OF_A_PACKAGE, name + " has " + count + " files"));
  }

  @Test
  void fewClassNamesAreUsedTwice() {
    Map<String, Long> uses = files().collect(groupingBy(JavaClass::getSimpleName, counting()));
    uses.remove("package-info");
    uses.values().removeIf(count -> count == 1);
    assertTrue(uses.size() <= MOST_REPEATED_NAMES, uses.toString());
  }

  @Test
  void packagesOfTheCommandLineFormNoCycle() {
    slices().matching("dev.flashlang.cli.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  private static Stream<JavaClass> files() {
    return CLASSES.stream()
        .filter(type -> !type.getName().contains("$") && type.getPackageName().startsWith(API));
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
