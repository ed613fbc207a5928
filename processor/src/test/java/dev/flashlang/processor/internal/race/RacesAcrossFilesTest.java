package dev.flashlang.processor.internal.race;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.FlashProcessor;
import dev.flashlang.processor.internal.standalone.FolderRewriter;
import dev.flashlang.processor.testing.Javac;
import dev.flashlang.processor.testing.Project;
import dev.flashlang.processor.testing.Reported;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the code that an operator calls may come from, and what each verdict does to a build. */
class RacesAcrossFilesTest {
  private static final String PROGRAM =
      "package app; "
          + Javac.IMPORTS
          + """
          @FlashProgram final class P extends Vertex<P> {
            @Runtime long r;
            long number() {
              return lib.Ids.next();
            }
            static void run(VertexSet<P> all) {
              all.local(v -> v.r = v.number());
            }
          }
          """;

  private static final String IDS =
      """
      package lib;
      public final class Ids {
        private static long last;
        private Ids() {}
        public static %s long next() {
          return ++last;
        }
      }
      """;

  @TempDir Path folder;
  private Project project;
  private Path program;

  @BeforeEach
  void writeProgram() throws IOException {
    project = new Project(folder);
    program = project.write("app/P.java", PROGRAM);
  }

  @Test
  void errorShowsTheChainFromTheOperatorAndLeavesNoProgramBehind() throws IOException {
    // javac generates the program first, before the class that it calls exists.
    List<Reported> reported = project.compile(program, ids(""));

    assertThat(reported).map(Reported::tagAndLine).containsExactly("static-field-write:4");
    assertThat(reported.get(0).message())
        .containsSubsequence(
            "'last'", "in local (P.java:7)", "P.number (P.java:4)", "Ids.next (Ids.java:6)");
    assertThat(project.output()).containsOnlyKeys("lib/Ids.class");
  }

  @Test
  void classOfAnEarlierBuildIsFollowed() throws IOException {
    project.compile(ids(""));

    assertThat(project.compile(program)).map(Reported::tag).containsExactly("static-field-write");
  }

  @Test
  void classInAJarIsFollowed() throws IOException {
    project.compile(ids(""));
    String classPath = jar() + File.pathSeparator + Project.API;

    assertThat(compileElsewhere("-cp", classPath))
        .map(Reported::tag)
        .containsExactly("static-field-write");
  }

  @Test
  void classOnTheModulePathIsFollowed() throws IOException {
    project.compile(ids(""));

    assertThat(compileElsewhere("-cp", Project.API, "-p", jar(), "--add-modules", "ids"))
        .map(Reported::tag)
        .containsExactly("static-field-write");
  }

  @Test
  void notePassesWerrorAndFailsAStrictBuild() throws IOException {
    Path ids = ids("synchronized");

    assertThat(
            Project.compile(
                new FlashProcessor(), project.options("-Xlint:all", "-Werror"), program, ids))
        .singleElement()
        .returns(false, Reported::isError)
        .returns("unproven-call:4", Reported::tagAndLine)
        .satisfies(note -> assertThat(note.message()).contains("Ids.next", "@Harmless"));
    assertThat(project.output()).containsKey("app/P.class");

    for (String strict : List.of("-Aflash.strict", "-Aflash.strict=true")) {
      assertThat(Project.compile(new FlashProcessor(), project.options(strict), program, ids))
          .singleElement()
          .returns(true, Reported::isError)
          .returns("unproven-call", Reported::tag);
      assertThat(project.output()).doesNotContainKey("app/P.class");
    }
  }

  @Test
  void methodThatIsVouchedForInAJarPassesAStrictBuild() throws IOException {
    project.compile(ids("@dev.flashlang.annotations.Harmless"));

    assertThat(compileElsewhere("-Aflash.strict", "-cp", jar() + File.pathSeparator + Project.API))
        .isEmpty();
  }

  @Test
  void classBuiltWithoutTheProcessorMayCallOnlyTheSinkThatItIsHanded() throws IOException {
    Path rows =
        project.write(
            "lib/Rows.java",
            """
            package lib;
            import dev.flashlang.Sink;
            public final class Rows {
              public static void one(Sink sink) { sink.row(1); }
              public static void many(Sink... sinks) { one(sinks[0]); }
              public static Runnable later(Sink sink) { return () -> sink.row(1); }
            }
            """);
    Project.compile(new FlashProcessor(), project.options("-proc:none"), rows);
    String source =
        """
        @FlashProgram final class Q extends Vertex<Q> {
          static void run(VertexSet<Q> all, Sink sink) {
            all.local(v -> lib.Rows.one(sink));
            all.local(v -> lib.Rows.many(sink));
            Runnable write = lib.Rows.later(sink);
            all.local(v -> write.run());
          }
        }
        """;

    assertThat(project.compile(project.write("Q.java", Javac.IMPORTS + source)))
        .map(Reported::tagAndLine)
        .containsExactly("unproven-call:4", "unproven-call:6");
  }

  @Test
  void rewriterOfFoldersFindsTheSameRace() throws IOException {
    Project.compile(new FlashProcessor(), project.options("-proc:none"), program, ids(""));
    Map<String, String> before = project.output();
    var printed = new StringWriter();

    int status =
        FolderRewriter.run(List.of(project.classes().toString()), new PrintWriter(printed));

    assertThat(status).isOne();
    assertThat(printed.toString()).startsWith("app/P.java:4: error: [flash:static-field-write]");
    assertThat(project.output()).isEqualTo(before);
  }

  @Test
  void operatorThatReachesTooMuchCodeGetsANoteAndCompiles() {
    // Each level calls the next three times, so the chains of calls multiply.
    String levels =
        IntStream.range(0, 14)
            .mapToObj(
                i ->
                    "static int f%d(int[] x) { return f%2$d(x) + f%2$d(x) + f%2$d(x); }"
                        .formatted(i, i + 1))
            .collect(
                Collectors.joining(
                    "\n", "class Deep {\n", "static int f14(int[] x) { return x[0]; } }"));
    String source = PROGRAM.replace("lib.Ids.next()", "Deep.f0(new int[1])") + levels;

    assertThat(Javac.with().compile(source).compilation().notes())
        .isNotEmpty()
        .allMatch(note -> note.getMessage(Locale.ROOT).contains("than the compiler follows"));
  }

  private Path ids(String modifier) throws IOException {
    return project.write("lib/Ids.java", IDS.formatted(modifier));
  }

  /** Packs the classes that are compiled so far. */
  private String jar() {
    String jar = folder.resolve("ids.jar").toString();
    String[] arguments = {"cf", jar, "-C", project.classes().toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }

  private List<Reported> compileElsewhere(String... options) throws IOException {
    var all =
        new ArrayList<>(List.of("-d", Files.createDirectory(folder.resolve("other")).toString()));
    all.addAll(List.of(options));
    return Project.compile(new FlashProcessor(), all, program);
  }
}
