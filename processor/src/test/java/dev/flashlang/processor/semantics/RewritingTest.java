package dev.flashlang.processor.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What a build can rely on. */
class RewritingTest {
  private final Build build = new Build(Corpus.PLAIN, "-g", true);

  @Test
  void processorAcceptsTheCorpusAndWritesTheSameBytesAsAnotherCompilation() {
    Compiled processed = Corpus.compile(Javac.with("-g"));

    assertThat(processed.diagnostics()).isEmpty();
    for (String program : Corpus.SOURCES.keySet()) {
      assertArrayEquals(build.rewritten(program), processed.bytes(program), program);
      assertFalse(Arrays.equals(Corpus.PLAIN.bytes(program), processed.bytes(program)), program);
    }
  }

  @Test
  void rewrittenClassIsLeftAlone() {
    for (String program : Corpus.SOURCES.keySet()) {
      Rewriter.Result again =
          Rewriter.rewrite(build.rewritten(program), build, EmitOptions.DEFAULT);

      assertThat(again.bytes()).as(program).isEmpty();
      assertThat(again.findings()).as(program).isEmpty();
    }
  }

  @Test
  void optionTurnsTheOptimisationsOff() {
    String program = Corpus.PACKAGE + ".OperatorOrder";

    Compiled processed =
        Javac.with("-g", "-Aflash.optimize=false").compile(Corpus.SOURCES.get(program));

    assertArrayEquals(
        new Build(Corpus.PLAIN, "-g", false).rewritten(program), processed.bytes(program));
    assertFalse(Arrays.equals(build.rewritten(program), processed.bytes(program)));
  }

  @Test
  void programCompiledWithoutTheProcessorFailsAtOnceWithTheLinesToAdd() {
    Compiled plain =
        Javac.with()
            .withoutProcessor()
            .compile(
                Javac.IMPORTS
                    + """
                    @FlashProgram public final class Forgotten extends Vertex<Forgotten> {
                      public static Object run(Graph graph) {
                        return graph.vertices(Forgotten.class);
                      }
                    }
                    """);

    assertThatThrownBy(() -> plain.call("Forgotten", "run", Graphs.sample()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll(
            "Forgotten",
            "<annotationProcessorPaths>",
            "annotationProcessor(\"dev.flashlang:flash-processor:",
            "-processorpath");
  }
}
