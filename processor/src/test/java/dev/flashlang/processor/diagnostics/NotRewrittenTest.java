package dev.flashlang.processor.diagnostics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.kernel.Programs;
import dev.flashlang.processor.testing.Javac;
import org.junit.jupiter.api.Test;

/** What the runtime says about a program that the processor has not seen. */
class NotRewrittenTest {
  private static final Javac JAVAC = Javac.with().withoutProcessor();

  @Test
  void programInKotlinIsToldThatProgramsAreJava() {
    Class<?> program =
        JAVAC
            .compile(
                "package kotlin; import java.lang.annotation.*;"
                    + " @Retention(RetentionPolicy.RUNTIME) public @interface Metadata {}",
                Javac.IMPORTS + "@kotlin.Metadata @FlashProgram class P extends Vertex<P> {}")
            .load("P");

    assertThatThrownBy(() -> Programs.find(program))
        .hasMessageContaining("not written in Java")
        .hasMessageNotContaining("annotationProcessor");
  }
}
