package dev.flashlang.kernel;

import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import java.lang.annotation.Annotation;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entry points of a rewritten class, and the registry in which engines find it. */
public final class Programs {
  /** The newest version of the kernel interface that this runtime knows. */
  public static final int VERSION = 3;

  private static final ClassValue<AtomicReference<@Nullable Program>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Program> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private Programs() {}

  /**
   * Called first in the static initialiser of a rewritten class. The description is asked for only
   * after the version check, since a newer one may name types that this runtime lacks.
   */
  public static void register(Class<?> type, int version, Supplier<Program> description) {
    if (version > VERSION) {
      throw new IllegalStateException(
          type.getName()
              + " was compiled by a newer flash-processor than this flash-runtime supports:"
              + " upgrade flash-runtime");
    }
    REGISTERED.get(type).set(description.get());
  }

  /**
   * Returns the description of a program.
   *
   * @throws IllegalStateException if the processor has not rewritten the class
   */
  public static Program find(Class<?> type) {
    try {
      Class.forName(type.getName(), true, type.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(type.getName() + " is not visible to its class loader", e);
    }
    Program program = REGISTERED.get(type).get();
    if (program == null) {
      throw new IllegalStateException(notRewritten(type));
    }
    return program;
  }

  /** Replaces a chain of operators in the driver. See {@link Ending} for what it returns. */
  public static @Nullable Object run(
      VertexSet<?> set, Class<?> program, int chain, @Nullable Object[] captured) {
    return ((ChainRunner) set).run(program, chain, captured);
  }

  private static String notRewritten(Class<?> type) {
    if (!type.isAnnotationPresent(FlashProgram.class)) {
      return type.getName() + " is not a program: annotate it with @FlashProgram";
    }
    if (isFromOtherLanguage(type)) {
      return type.getName()
          + " is not written in Java, as a Flash program must be. Write the program as a Java"
          + " class: code in any language of the JVM can then call it, and read its result";
    }
    if (isCompiledInMemory(type)) {
      return type.getName()
          + """
           was compiled in memory, where the Flash processor does not run. Add it as an agent.
          A source file:
            java -javaagent:flash-processor-0.2.0.jar -cp ... Program.java
          jshell:
            jshell -R-javaagent:flash-processor-0.2.0.jar --class-path ...
          If the agent is there already, it has printed the program's errors above.\
          """;
    }
    return type.getName()
        + """
         was compiled without the Flash processor. Add it to the build, and compile again.
        Maven, in the configuration of maven-compiler-plugin:
          <annotationProcessorPaths>
            <path>
              <groupId>dev.flashlang</groupId>
              <artifactId>flash-processor</artifactId>
              <version>0.2.0</version>
            </path>
          </annotationProcessorPaths>
        Gradle:
          annotationProcessor("dev.flashlang:flash-processor:0.2.0")
        javac:
          -processorpath flash-processor-0.2.0.jar
        Eclipse and VS Code, as an argument of the JVM:
          -javaagent:flash-processor-0.2.0.jar\
        """;
  }

  /** The compilers of Kotlin and Scala leave an annotation, and that of Groovy an interface. */
  private static boolean isFromOtherLanguage(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getDeclaredAnnotations()).map(Annotation::annotationType),
            Stream.of(type.getInterfaces()))
        .map(Class::getName)
        .anyMatch(
            name ->
                name.equals("kotlin.Metadata")
                    || name.startsWith("scala.reflect.Scala")
                    || name.equals("groovy.lang.GroovyObject"));
  }

  private static boolean isCompiledInMemory(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return type.getName().startsWith("REPL.$JShell$")
        || (loader != null
            && loader.getClass().getName().startsWith("com.sun.tools.javac.launcher."));
  }
}
