package dev.flashlang.processor.testing;

import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.flashlang.processor.FlashProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/**
 * Compiles source strings in memory, with the processor, which verifies what it emits.
 *
 * <pre>{@code
 * Compiled compiled = Javac.with("-g:none").compile(Javac.IMPORTS + """
 *     @FlashProgram public final class P extends Vertex<P> { ... }
 *     """);
 * }</pre>
 */
public final class Javac {
  /** Imports of the whole API and {@code java.util}. With no line break, they shift no line. */
  public static final String IMPORTS =
      Stream.of(
              "static dev.flashlang.Aggregates.*",
              "static dev.flashlang.Order.*",
              "dev.flashlang.*",
              "dev.flashlang.annotations.*",
              "dev.flashlang.annotations.Runtime",
              "java.util.*",
              "java.util.function.*")
          .map(name -> "import " + name + "; ")
          .collect(joining());

  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");
  private static final Pattern TYPE =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+(\\p{Lu}[\\w$]*)");

  private final List<String> options;
  private final boolean processing;

  private Javac(List<String> options, boolean processing) {
    this.options = options;
    this.processing = processing;
  }

  /** Returns a compiler with options such as {@code -g:none} or {@code -Aflash.optimize=false}. */
  public static Javac with(String... options) {
    return new Javac(List.of(options), true);
  }

  /** Returns the same compiler without the processor, which leaves classes as javac wrote them. */
  public Javac withoutProcessor() {
    return new Javac(options, false);
  }

  /** Compiles the sources together. Each file is named after the first type that it declares. */
  public Compiled compile(String... sources) {
    var arguments = new ArrayList<>(options);
    Compiler compiler = Compiler.javac();
    if (processing) {
      compiler = compiler.withProcessors(new FlashProcessor());
      arguments.add(0, "-Aflash.verify");
    } else {
      arguments.add("-proc:none");
    }
    List<JavaFileObject> files = Stream.of(sources).map(Javac::file).toList();
    return new Compiled(compiler.withOptions(arguments).compile(files));
  }

  private static JavaFileObject file(String source) {
    Matcher type = TYPE.matcher(source);
    if (!type.find()) {
      throw new IllegalArgumentException("no type is declared in:\n" + source);
    }
    Matcher inPackage = PACKAGE.matcher(source);
    String prefix = inPackage.find() ? inPackage.group(1) + "." : "";
    return JavaFileObjects.forSourceString(prefix + type.group(1), source);
  }
}
