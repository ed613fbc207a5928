package dev.flashlang.processor.internal.javac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class DescriptorTest {
  @Test
  void describesTheLongestRunThatTheCommandLineCanCall() throws IOException {
    Compiled compiled =
        Javac.with("-Xlint:all", "-Werror")
            .compile(
                "package a.b; "
                    + Javac.IMPORTS
                    + """
                    /** Ranks
                     *  vertices. <p>As Erdős would. */
                    @FlashProgram final class HITSRank extends Vertex<HITSRank> {
                      enum Side { IN, OUT }
                      public static void run(Graph graph) {}
                      /**
                       * Runs it.
                       * @param seeds where to {@code start}
                       * @return nothing
                       */
                      public static void run(
                          Graph graph, @VertexId long[] seeds, @Default("in") Side side,
                          @Default(" \\\\") String mark) {}
                      public static void run(Graph graph, int a, int b, int c, Runnable d) {}
                    }
                    """);

    assertThat(read(compiled, "a.b.HITSRank"))
        .containsEntry("name", "hits-rank")
        .containsEntry("doc", "Ranks vertices.\n\nAs Erdős would.")
        .containsEntry("run.doc", "Runs it.")
        .containsEntry("run.returns", "nothing")
        .containsEntry("run.parameters", "4")
        .containsEntry("run.1.name", "seeds")
        .containsEntry("run.1.type", "long[]")
        .containsEntry("run.1.doc", "where to start")
        .doesNotContainKey("run.1.default")
        .containsEntry("run.2.type", "a.b.HITSRank$Side")
        .containsEntry("run.2.default", "in")
        .containsEntry("run.3.default", " \\");
  }

  @Test
  void programWithoutRunHasOnlyItsName() throws IOException {
    Compiled compiled =
        Javac.with()
            .compile(
                Javac.IMPORTS
                    + "class Outer { @FlashProgram(\"x\") static class P extends Vertex<P> {} }");

    assertThat(read(compiled, "Outer$P"))
        .containsEntry("name", "x")
        .containsOnlyKeys("format", "name", "doc");
  }

  @Test
  void parametersThatTheCommandLineLacksAreNamed() throws IOException {
    Compiled compiled =
        Javac.with()
            .compile(
                Javac.IMPORTS
                    + """
                    @FlashProgram class P extends Vertex<P> {
                      public static void run(Graph graph, int k, List<Long> seeds, Random dice) {}
                    }
                    """);

    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(read(compiled, "P"))
        .containsEntry(
            "unsupported",
            "'seeds' of type java.util.List<java.lang.Long>, nor 'dice' of type java.util.Random");
  }

  @Test
  void javadocBecomesPlainText() {
    Javadoc doc =
        Javadoc.parse(
            """
             Uses {@link #step(int, int)} and {@link Graph#simple the <i>simple</i> view} in
             O(n<sup>2</sup>) while {@code a < b && {c}} &amp; 1 &lt; 2.

             <ul>
               <li>one
               <li>two
             </ul>

             <pre>{@code
             @Runtime int x;
               x++;
             }</pre>

             @param rounds how many,
                 at most
            """);

    assertThat(doc.description())
        .isEqualTo(
            """
            Uses step and the simple view in O(n^2) while a < b && {c} & 1 < 2.
            - one
            - two

              @Runtime int x;
                x++;\
            """);
    assertThat(doc.parameters()).containsEntry("rounds", "how many, at most");
  }

  private static Properties read(Compiled compiled, String className) throws IOException {
    var properties = new Properties();
    byte[] bytes = compiled.files().get("META-INF/flash/programs/" + className + ".properties");
    properties.load(new StringReader(new String(bytes, UTF_8)));
    return properties;
  }
}
