package dev.flashlang.integration.builds;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A local Maven repository of the tests' own, into which {@code mvn install} has put a copy of
 * Flash. Other groups are links into the user's repository: nothing is downloaded twice, and none
 * of our artifacts ever lands there.
 */
final class TestRepository {
  static final String VERSION = System.getProperty("flash.version");

  private static final Path FOLDER = Path.of("target", "repository").toAbsolutePath();
  private static final Path COPY = Path.of("target", "installed").toAbsolutePath();
  private static final Path STAMP = Path.of("target", "installed.txt");
  private static final List<Path> OWN_GROUPS =
      List.of(Path.of("dev/flashlang"), Path.of("example"));

  private static boolean isInstalled;

  private TestRepository() {}

  static Path folder() throws IOException {
    install();
    return FOLDER;
  }

  /** Returns an installed file, such as that of {@code "io"} and {@code "-sources.jar"}. */
  static Path file(String artifact, String ending) throws IOException {
    String name = "flash-" + artifact;
    return folder().resolve(Path.of("dev/flashlang", name, VERSION, name + "-" + VERSION + ending));
  }

  /** Returns the jars of some artifacts as a class path. */
  static String jars(String... artifacts) throws IOException {
    var jars = new ArrayList<String>();
    for (String artifact : artifacts) {
      jars.add(file(artifact, ".jar").toString());
    }
    return String.join(File.pathSeparator, jars);
  }

  /** Runs Maven on this repository. */
  static ProcessResult maven(Jdk jdk, Path project, String... arguments) throws IOException {
    install();
    return start(jdk, project, arguments);
  }

  private static synchronized void install() throws IOException {
    if (isInstalled) {
      return;
    }
    Map<String, String> sources = Folders.hashes(Folders.ROOT);
    sources.keySet().removeIf(file -> !file.endsWith("pom.xml") && !file.contains("src/main/"));
    sources.keySet().removeIf(file -> file.startsWith("integration/"));
    if (!Files.exists(STAMP) || !Files.readString(STAMP).equals(sources.toString())) {
      Files.deleteIfExists(STAMP);
      Folders.delete(FOLDER);
      Folders.delete(COPY);
      link(Path.of(System.getProperty("flash.maven.repository")), Path.of(""));
      Folders.copy(Folders.ROOT, COPY);
      // The build that runs these tests makes the static checks.
      start(Jdk.CURRENT, COPY, "-Dmaven.test.skip", "-P!checks", "install").output();
      Files.writeString(STAMP, sources.toString());
    }
    isInstalled = true;
  }

  private static void link(Path shared, Path group) throws IOException {
    Files.createDirectories(FOLDER.resolve(group));
    try (Stream<Path> entries = Files.list(shared.resolve(group))) {
      for (Path entry : entries.filter(Files::isDirectory).toList()) {
        Path inner = shared.relativize(entry);
        if (OWN_GROUPS.stream().noneMatch(own -> own.startsWith(inner))) {
          Files.createSymbolicLink(FOLDER.resolve(inner), entry.toAbsolutePath());
        } else if (!OWN_GROUPS.contains(inner)) {
          link(shared, inner);
        }
      }
    }
  }

  private static ProcessResult start(Jdk jdk, Path project, String... arguments)
      throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("flash.maven.home"), "bin", "mvn").toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    command.add("-Dmaven.repo.local=" + FOLDER);
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(project.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("MAVEN_"));
    environment.put("JAVA_HOME", jdk.home().toString());
    environment.put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return ProcessResult.of(builder);
  }
}
