package dev.flashlang.processor.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.semantics.Build;
import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import dev.flashlang.processor.testing.Project;
import dev.flashlang.processor.testing.Reported;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The errors and warnings about operator bodies and the driver. In the resource folder {@code
 * diagnostics}, a line that ends in {@code // error: tag} or {@code // warning: tag} must get
 * exactly that, and any other line nothing.
 */
class BodyDiagnosticsTest {
  private static final List<String> FILES =
      List.of(
          "Initialisers",
          "Writes",
          "SharedState",
          "Aggregators",
          "Spreads",
          "Escapes",
          "Chains",
          "Warnings");
  private static final Pattern MARK = Pattern.compile("// ((?:error|warning): [a-z-]+)$");
  private static final String SMALL =
      Javac.IMPORTS + "@FlashProgram final class P extends Vertex<P> { @Runtime long a; %s }";

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none"})
  void oneCompilationReportsEachProblemAtItsLine(String debugOption) {
    Compiled compiled =
        Javac.with(debugOption, "-Xmaxerrs", "1000")
            .compile(FILES.stream().map(BodyDiagnosticsTest::source).toArray(String[]::new));

    assertThat(compiled.diagnostics().stream().map(BodyDiagnosticsTest::describe))
        .containsExactlyInAnyOrderElementsOf(marks());
    assertThat(compiled.diagnostics())
        .allSatisfy(problem -> assertThat(problem.message().lines()).hasSizeGreaterThan(1));
  }

  @Test
  void everyProblemOfBodiesHasAnExample() {
    var expected = EnumSet.range(Problem.NEW_VERTEX, Problem.STALE_COMPARISON);
    expected.removeAll(Set.of(Problem.TOO_LARGE, Problem.CLASS_VERSION, Problem.INTERNAL_ERROR));

    assertThat(marks().stream().map(mark -> "flash:" + mark.substring(mark.lastIndexOf(' ') + 1)))
        .containsAll(expected.stream().map(Problem::tag).toList());
  }

  @Test
  void warningsLeaveTheProgramCompiled() {
    Compiled compiled = Javac.with().compile(source("Warnings"));

    assertThat(compiled.warnings()).isNotEmpty();
    assertThat(compiled.load("diagnostics.Warnings").getDeclaredMethods())
        .anyMatch(method -> method.getName().startsWith("flash$"));
  }

  @Test
  void messagesOfferTheRemedyThatFits() {
    Compiled compiled =
        Javac.with()
            .compile(
                SMALL.formatted(
                    """
                    static void run(VertexSet<P> all) {
                      all.push(Vertex::out, (u, v) -> v.a += u.a);
                      all.push(Vertex::out, (u, v) -> v.a = Math.min(v.a, u.a));
                      all.local(v -> v.a = List.of(v).size());
                    }
                    """));

    assertThat(compiled.diagnostics().stream().map(Reported::message))
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).contains("racy-write", "push", "a = sum("),
            message -> assertThat(message).contains("racy-write", "push", "a = min("),
            message -> assertThat(message).contains("escape", "id()"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v.a ^= or(1)",
        "v.a *= max(u.a)",
        "v.a = sum(1) - v.a",
        "v.a = Math.min(v.a, min(u.a))",
        "v.text += first(u.key())",
        "v.box <<= sum(1)"
      })
  void updateByAnAggregateIsToldToUseASecondProperty(String action) {
    String members =
        """
        @Runtime String text = ""; @Runtime Integer box = 0;
        static void run(VertexSet<P> all) { all.push(Vertex::out, (u, v) -> %s); }
        """;

    assertThat(messages(members.formatted(action)))
        .singleElement()
        .asString()
        .contains("misplaced-aggregator", "second property", "following local")
        .doesNotContain("parentheses");
  }

  @Test
  void errorInAHelperNamesTheOperatorThatCallsIt() {
    assertThat(
            messages(
                """
                boolean bump() { return a++ > 0; }
                static void run(VertexSet<P> all) {
                  all.local(P::bump);
                  all.push(Vertex::out, (u, v) -> v.bump());
                  all.filter(P::bump).size();
                  all.pull(Vertex::in, (v, u) -> v.a = 1);
                }
                """))
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).contains("racy-write", "the push at line 4 in run"),
            message -> assertThat(message).contains("in-function", "the filter at line 5 in run"),
            message -> assertThat(message).contains("racy-write").doesNotContain("called by"));
  }

  @Test
  void vertexOfAnotherProgramIsToldOfWithProperty() {
    assertThat(
            messages(
                """
                @FlashProgram static final class Ranks extends Vertex<Ranks> {
                  @Runtime long rank = 1;
                  long twice() { return 2 * rank; }
                }
                static void run(VertexSet<P> all, VertexSet<Ranks> ranks) {
                  all.local(v -> v.a = ranks.vertex(v.id()).rank);
                  all.local(v -> v.a = ranks.vertex(v.id()).twice());
                }
                """))
        .hasSize(2)
        .allSatisfy(message -> assertThat(message).contains("Ranks", "withProperty"));
  }

  @Test
  void pushWithoutAnActionIsNotSaidToWrite() {
    assertThat(
            messages("static class Tools { Object f(VertexSet<P> s) { return s.push(P::out); } }"))
        .singleElement()
        .asString()
        .contains("operator-outside-program")
        .doesNotContain("writes");
  }

  @Test
  void bodyThatOutgrowsTheJvmIsAnError() {
    // Each statement takes six bytes as javac writes it, and several times that on columns.
    String body = "v.a = v.link.a;\n".repeat(5800);

    Compiled compiled =
        Javac.with()
            .compile(
                SMALL.formatted(
                    "@Runtime P link = null; static void run(VertexSet<P> all) { all.local(v -> {%s}); }"
                        .formatted(body)));

    assertThat(compiled.errors()).containsExactly("too-large:1");
  }

  @Test
  void bodyWithHundredsOfVariablesAndBranchesCompiles() {
    String body =
        IntStream.range(0, 700)
            .mapToObj(i -> "long x%d = v.a > 0 ? 1 : 0;".formatted(i))
            .collect(Collectors.joining());

    assertThat(
            messages(
                "static void run(VertexSet<P> all) { all.local(v -> {%s v.a = x699;}); }"
                    .formatted(body)))
        .isEmpty();
  }

  @Test
  void unreadableClassFilesAreReportedAndNotThrown() {
    Compiled plain = Javac.with().withoutProcessor().compile(SMALL.formatted(""));
    var classes = new Build(plain, "-g", true);
    byte[] future = plain.bytes("P").clone();
    future[7] = 127;
    byte[] cut = Arrays.copyOf(plain.bytes("P"), future.length - 20);

    assertThat(Rewriter.rewrite(future, classes, EmitOptions.DEFAULT).findings())
        .extracting(Finding::problem)
        .containsExactly(Problem.CLASS_VERSION);
    assertThat(Rewriter.rewrite(cut, classes, EmitOptions.DEFAULT).findings())
        .extracting(Finding::problem)
        .containsExactly(Problem.INTERNAL_ERROR);
  }

  @Test
  void outputThatCannotBeWrittenIsAnErrorAtTheClass(@TempDir Path folder) throws IOException {
    var project = new Project(folder);
    Files.writeString(project.classes().resolve("META-INF"), "a file in the place of a folder");

    assertThat(project.compile(project.write("P.java", "\n" + SMALL.formatted(""))))
        .map(Reported::tagAndLine)
        .containsExactly("class-file:2");
  }

  private static List<String> messages(String members) {
    return Javac.with().compile(SMALL.formatted(members)).diagnostics().stream()
        .map(Reported::message)
        .toList();
  }

  private static String describe(Reported problem) {
    String kind = problem.isError() ? "error" : "warning";
    return "%s:%d %s: %s".formatted(problem.file(), problem.line(), kind, problem.tag());
  }

  private static List<String> marks() {
    var marks = new ArrayList<String>();
    for (String file : FILES) {
      List<String> lines = source(file).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.find()) {
          marks.add(file + ".java:" + (i + 1) + " " + mark.group(1));
        }
      }
    }
    return marks;
  }

  /** Returns a file with the imports added to its first line. */
  private static String source(String file) {
    try {
      return Files.readString(Path.of("src/test/resources/diagnostics", file + ".java"))
          .replaceFirst(";", "; " + Javac.IMPORTS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
