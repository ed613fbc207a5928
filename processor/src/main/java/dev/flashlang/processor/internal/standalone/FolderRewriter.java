package dev.flashlang.processor.internal.standalone;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.classfile.ClassFileFilter;
import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.internal.race.RaceCheck;
import dev.flashlang.processor.internal.read.ClassSource;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks every class in a folder, and rewrites the programs in place. */
public final class FolderRewriter {
  private static final String USAGE =
      "Usage: java -jar flash-processor.jar [--class-path PATH] FOLDER";
  private static final Set<String> CLASS_PATH = Set.of("--class-path", "-classpath", "-cp");
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private FolderRewriter() {}

  /** Runs the command, and returns its exit code. */
  public static int run(List<String> arguments, PrintWriter messages) {
    boolean hasClassPath = arguments.size() == 3 && CLASS_PATH.contains(arguments.get(0));
    if (!hasClassPath && (arguments.size() != 1 || arguments.get(0).startsWith("-"))) {
      messages.println(USAGE);
      return MISUSED;
    }
    Path folder = Path.of(arguments.get(arguments.size() - 1));
    if (!Files.isDirectory(folder)) {
      messages.println("error: " + folder + " is not a folder");
      return MISUSED;
    }
    try (URLClassLoader loader = loader(folder, hasClassPath ? arguments.get(1) : "")) {
      List<Path> files = classFilesIn(folder);
      var classes = LoaderClasses.forFolder(loader, namesOf(files, folder));
      return rewrite(files, classes, messages) ? 0 : FAILED;
    } catch (IOException | UncheckedIOException e) {
      messages.println("error: " + e.getMessage());
      return FAILED;
    }
  }

  private static boolean rewrite(List<Path> files, ClassSource classes, PrintWriter messages)
      throws IOException {
    var rewritten = new LinkedHashMap<Path, byte[]>();
    boolean succeeded = true;
    for (Path file : files) {
      byte[] bytes = Files.readAllBytes(file);
      if (mentionsFlash(file, bytes, classes)) {
        Rewriter.Result result = Rewriter.rewrite(bytes, classes, EmitOptions.DEFAULT);
        result.bytes().ifPresent(replacement -> rewritten.put(file, replacement));
        var findings = new ArrayList<>(result.findings());
        findings.addAll(RaceCheck.check(bytes, classes));
        for (Finding finding : findings) {
          succeeded &= finding.problem().isWarning();
          messages.println(FindingFormat.format(finding, bytes));
        }
      }
    }
    if (succeeded) {
      for (Map.Entry<Path, byte[]> entry : rewritten.entrySet()) {
        ClassFiles.replace(entry.getKey(), entry.getValue());
      }
    }
    return succeeded;
  }

  private static boolean mentionsFlash(Path file, byte[] bytes, ClassSource classes)
      throws IOException {
    try {
      return ClassFileFilter.flash(bytes, classes);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(file + " is not a class file", e);
    }
  }

  private static List<Path> classFilesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      return files
          .filter(file -> file.toString().endsWith(".class") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  /** Returns the internal names of the classes in a folder's files. */
  private static Set<String> namesOf(List<Path> files, Path folder) {
    return files.stream()
        .map(file -> folder.resolve(".").relativize(file).toString())
        .map(path -> path.replace(File.separatorChar, '/').replaceFirst("\\.class$", ""))
        .collect(Collectors.toSet());
  }

  private static URLClassLoader loader(Path folder, String classPath) throws IOException {
    var urls = new ArrayList<URL>();
    urls.add(folder.toUri().toURL());
    for (String entry : classPath.split(Pattern.quote(File.pathSeparator), -1)) {
      if (!entry.isEmpty()) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), FolderRewriter.class.getClassLoader());
  }
}
