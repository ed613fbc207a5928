package dev.flashlang.cli.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.internal.text.Text;
import dev.flashlang.processor.FlashProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a user's file with the processor, and with it the neighbouring files that it uses. */
final class SourceFileCompiler {
  private static final List<String> OPTIONS = List.of("-g", "-implicit:class", "-Xprefer:source");

  private final Path file;
  private final JavaCompiler compiler;
  private final StandardJavaFileManager files;

  private SourceFileCompiler(Path file, JavaCompiler compiler, StandardJavaFileManager files) {
    this.file = file;
    this.compiler = compiler;
    this.files = files;
  }

  /** Returns the program in {@code file}. The compiler's messages go to standard error. */
  static ProgramInfo compile(Path file, Console console) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw CommandFailure.badInput("this Java has no compiler", "Set JAVA_HOME to a JDK.");
    }
    Path classes = Files.createTempDirectory("flash-classes");
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      return new SourceFileCompiler(file, compiler, files).compileInto(classes, console);
    } finally {
      try (Stream<Path> written = Files.walk(classes)) {
        for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private ProgramInfo compileInto(Path classes, Console console) throws IOException {
    Iterable<? extends JavaFileObject> sources = files.getJavaFileObjects(file);
    var parser =
        (JavacTask)
            compiler.getTask(null, files, ignored -> {}, List.of("-proc:none"), null, sources);
    CompilationUnitTree unit = parser.parse().iterator().next();
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();

    var messages = new StringWriter();
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, sourceRoot(packageName));
    JavaCompiler.CompilationTask task =
        compiler.getTask(messages, files, null, OPTIONS, null, sources);
    task.setProcessors(List.of(new FlashProcessor()));
    boolean succeeded = task.call();
    messages.toString().lines().forEach(line -> console.note(printable(line)));
    if (!succeeded) {
      throw CommandFailure.badInput(file + " does not compile");
    }
    List<ProgramInfo> compiled =
        ProgramLibrary.inFolder(classes.resolve(ProgramInfo.FOLDER), new UserClassLoader(classes));
    return choose(
        compiled.stream().filter(program -> declares(unit, packageName, program)).toList());
  }

  /** Returns the folder in which the file's package starts, if it lies where its package says. */
  private List<Path> sourceRoot(String packageName) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    if (packageName.isEmpty()) {
      return List.of(folder);
    }
    Path packagePath = Path.of(packageName.replace('.', '/'));
    if (!folder.endsWith(packagePath)) {
      return List.of();
    }
    for (int depth = 0; depth < packagePath.getNameCount(); depth++) {
      folder = folder.getParent();
    }
    // If javac finds a module-info.java on the source path, it ignores the class path.
    return Files.exists(folder.resolve("module-info.java")) ? List.of() : List.of(folder);
  }

  private ProgramInfo choose(List<ProgramInfo> programs) {
    if (programs.isEmpty()) {
      throw CommandFailure.badInput(
          file + " has no program",
          "Annotate a class P that extends Vertex<P> with @FlashProgram.");
    }
    List<ProgramInfo> runnable = programs.stream().filter(ProgramInfo::hasRun).toList();
    if (runnable.size() <= 1) {
      return runnable.isEmpty() ? programs.get(0) : runnable.get(0);
    }
    List<String> names = runnable.stream().map(ProgramInfo::simpleName).toList();
    int named = names.indexOf(file.getFileName().toString().replaceFirst("\\.java$", ""));
    if (named < 0) {
      throw CommandFailure.badInput(
          file + " has several programs with a run method: " + String.join(", ", names),
          "Name the file after the one to run.");
    }
    return runnable.get(named);
  }

  private static boolean declares(
      CompilationUnitTree unit, String packageName, ProgramInfo program) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    return unit.getTypeDecls().stream()
        .anyMatch(
            tree ->
                tree instanceof ClassTree type
                    && (program.className() + "$").startsWith(prefix + type.getSimpleName() + "$"));
  }

  /** Replaces each tab by one space, since javac's caret counts a tab as one character. */
  private static String printable(String line) {
    return Text.printable(line.replace('\t', ' '));
  }
}
