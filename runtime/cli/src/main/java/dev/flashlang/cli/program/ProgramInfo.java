package dev.flashlang.cli.program;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** A program, as the resource that the processor wrote describes it. Its class loads on demand. */
public final class ProgramInfo {
  /** The folder of the descriptions. Each is named after its class. */
  static final String FOLDER = "META-INF/flash/programs/";

  static final String SUFFIX = ".properties";

  private final String className;
  private final ClassLoader loader;
  private final Properties description = new Properties();

  /** Takes the name and the content of a file in {@link #FOLDER}. */
  ProgramInfo(String fileName, String content, ClassLoader loader) throws IOException {
    this.className = fileName.substring(0, fileName.length() - SUFFIX.length());
    this.loader = loader;
    description.load(new StringReader(content));
  }

  /** Returns the library's program of this name, or compiles the source file of this name. */
  public static ProgramInfo find(String name, Console console) throws IOException {
    if (name.endsWith(".java")) {
      return SourceFileCompiler.compile(Path.of(name), console);
    }
    // Parsing every description would delay each run, so those that spell out the name come first.
    for (ProgramInfo program : ProgramLibrary.programsMentioning("name=" + name)) {
      if (program.name().equals(name)) {
        return program;
      }
    }
    List<ProgramInfo> library = ProgramLibrary.programs();
    for (ProgramInfo program : library) {
      if (program.name().equals(name)) {
        return program;
      }
    }
    List<String> names =
        library.stream().filter(ProgramInfo::hasRun).map(ProgramInfo::name).toList();
    String hint = Spelling.hint(name, names);
    if (Files.isRegularFile(Path.of(name + ".java"))) {
      hint = " Did you mean " + Text.quote(name + ".java") + "?";
    } else if (hint.isEmpty() && Files.exists(Path.of(name))) {
      hint = " The program comes before the graph.";
    }
    throw CommandFailure.usage(
        "there is no program " + Text.quote(name) + "." + hint,
        "Give a .java file, or a name from: flash list");
  }

  public String name() {
    return text("name");
  }

  /** Returns the class's Javadoc as plain text. */
  public String doc() {
    return text("doc");
  }

  /** Returns the first sentence of {@link #doc}. */
  public String summary() {
    return doc().split("\n|(?<=\\.) (?=\\p{Lu})", 2)[0];
  }

  /** Returns the last part of the program's package. */
  public String topic() {
    String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
    return packageName.substring(packageName.lastIndexOf('.') + 1);
  }

  /** Returns whether the command line can run the program. */
  public boolean hasRun() {
    return description.containsKey("run.parameters");
  }

  /** Returns the method that the command line calls. */
  public RunMethod run() {
    if (description.containsKey("unsupported")) {
      throw CommandFailure.badInput(
          "the command line cannot give " + className + ".run its parameter " + text("unsupported"),
          "Parameters after the graph may be primitives, strings, enums, arrays of those, and a"
              + " Sink.",
          "Change the type, or add a run method that takes such values and calls this one.");
    }
    if (!hasRun()) {
      throw CommandFailure.badInput(
          className + " has no method that the command line can call",
          "Add: public static VertexSet<" + simpleName() + "> run(Graph graph)",
          "Further parameters may be primitives, strings, enums, arrays of those, and a Sink.");
    }
    return new RunMethod(this);
  }

  /** Loads the class, and runs none of its code. */
  public Class<?> load() {
    try {
      return Class.forName(className, false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the class of the program " + name() + " is missing", e);
    }
  }

  String className() {
    return className;
  }

  String simpleName() {
    return className.substring(
        Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
  }

  /** Returns whether the program came from the user's own source file. */
  boolean isUsersOwn() {
    return loader instanceof UserClassLoader;
  }

  String text(String key) {
    return description.getProperty(key, "");
  }
}
