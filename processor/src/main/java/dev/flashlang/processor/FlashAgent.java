package dev.flashlang.processor;

import dev.flashlang.processor.internal.standalone.LoadTimeRewriter;
import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/**
 * Compiles programs as the JVM loads them, for an IDE that builds with ecj.
 *
 * <pre>
 * java -javaagent:flash-processor.jar ...
 * </pre>
 *
 * <p>A class that is already rewritten loads unchanged. Errors go to standard error, and the
 * runtime then refuses the program.
 */
public final class FlashAgent {
  private FlashAgent() {}

  /** Called by the JVM. */
  public static void premain(@Nullable String options, Instrumentation instrumentation) {
    // The stream is looked up each time, since jshell replaces it after the agent has started.
    instrumentation.addTransformer(new LoadTimeRewriter(message -> System.err.println(message)));
  }
}
