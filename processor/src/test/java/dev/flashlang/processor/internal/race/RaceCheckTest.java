package dev.flashlang.processor.internal.race;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** Holds the check against the cases in the resource folder {@code races}. */
class RaceCheckTest {
  @TestFactory
  Stream<DynamicTest> provenWritesAreErrors() throws IOException {
    return tests("errors", RaceCheckTest::assertErrors);
  }

  @EnabledForJreRange(min = JRE.JAVA_21)
  @TestFactory
  Stream<DynamicTest> provenWritesInNewerJavaAreErrors() throws IOException {
    return tests("errors21", RaceCheckTest::assertErrors);
  }

  @TestFactory
  Stream<DynamicTest> whatCannotBeDecidedIsANote() throws IOException {
    return tests(
        "notes",
        found ->
            assertThat(found)
                .isNotEmpty()
                .allMatch(each -> each.matches("(?s)NOTE .flash:(unproven-call|varying-value).*"))
                .noneMatch(each -> each.contains("is checked for races")));
  }

  @TestFactory
  Stream<DynamicTest> harmlessCodeGetsNoMessage() throws IOException {
    return tests("silent", found -> assertThat(found).isEmpty());
  }

  private static void assertErrors(List<String> found) {
    assertThat(found)
        .isNotEmpty()
        .allMatch(each -> each.matches("(?s)ERROR .flash:(shared-mutation|static-field-write).*"));
  }

  /** Compiles all cases of a file together, and checks the messages of each. */
  private static Stream<DynamicTest> tests(String file, Consumer<List<String>> check)
      throws IOException {
    List<RaceCase> cases = RaceCase.read(file);
    assertThat(cases).isNotEmpty();
    Compiled compiled =
        Javac.with("-Xmaxerrs", "1000")
            .compile(cases.stream().map(RaceCase::source).toArray(String[]::new));
    return cases.stream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.title(), () -> check.accept(messages(compiled, each))));
  }

  private static List<String> messages(Compiled compiled, RaceCase about) {
    return compiled.compilation().diagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR || isFromFlash(each))
        .filter(each -> each.getSource().getName().startsWith(about.packageName() + "/"))
        .map(each -> each.getKind() + " " + each.getMessage(Locale.ROOT))
        .toList();
  }

  private static boolean isFromFlash(Diagnostic<?> diagnostic) {
    return diagnostic.getMessage(Locale.ROOT).startsWith("[flash:");
  }
}
