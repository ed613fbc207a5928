package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Somebody else's project, in a folder outside Flash's own. */
record UserProject(Path folder, Jdk jdk) {
  /** What the quickstart prints for its {@code friends.csv}. */
  static final List<String> GROUPS =
      List.of(
          "Ada is in the group of Ada",
          "Ben is in the group of Ada",
          "Cleo is in the group of Ada",
          "Dev is in the group of Ada",
          "Eli is in the group of Eli",
          "Fay is in the group of Eli",
          "Gus is in the group of Eli",
          "Hana is in the group of Hana",
          "Ivo is in the group of Hana");

  private static final Path PROJECTS = Path.of("src", "test", "projects");
  private static final Path QUICKSTART = Folders.ROOT.resolve("samples/quickstart");
  private static final String COMPONENTS = "example/Components.java";

  static UserProject quickstart(Path parent, Jdk jdk) throws IOException {
    Path folder = parent.resolve("my first graph");
    Folders.copy(QUICKSTART, folder);
    return new UserProject(folder, jdk);
  }

  /** Copies one of the projects in {@code src/test/projects}, and the parent POM of them all. */
  static UserProject named(String name, Path parent, Jdk jdk) throws IOException {
    Folders.copy(PROJECTS.resolve(name), parent.resolve(name));
    String pom = Files.readString(PROJECTS.resolve("pom.xml"));
    Files.writeString(parent.resolve("pom.xml"), pom.replace("@version@", TestRepository.VERSION));
    return new UserProject(parent.resolve(name), jdk);
  }

  /** Adds the quickstart's program below a source folder. */
  UserProject withComponents(String sourceFolder) throws IOException {
    String program = Files.readString(QUICKSTART.resolve("src/main/java/" + COMPONENTS));
    write(sourceFolder + "/" + COMPONENTS, program);
    return this;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String read(String name) throws IOException {
    return Files.readString(file(name));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  void edit(String name, String before, String after) throws IOException {
    assertThat(read(name)).containsOnlyOnce(before);
    write(name, read(name).replace(before, after));
  }

  /** Returns the line, from 1, that holds some text. */
  int lineOf(String name, String text) throws IOException {
    String content = read(name);
    assertThat(content).containsOnlyOnce(text);
    return (int) content.substring(0, content.indexOf(text) + 1).lines().count();
  }

  List<Path> sources() throws IOException {
    return Folders.sources(file("src/main/java"));
  }

  ProcessResult maven(String... arguments) throws IOException {
    return TestRepository.maven(jdk, folder, arguments);
  }

  /** Returns the jars that Maven resolves for running the project. */
  String dependencies() throws IOException {
    if (!Files.exists(file("class-path.txt"))) {
      maven(
              "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
              "-DincludeScope=runtime",
              "-Dmdep.outputFile=class-path.txt")
          .output();
    }
    return read("class-path.txt");
  }

  /** Returns the project's classes and its dependencies. */
  String classPath() throws IOException {
    return "target/classes" + File.pathSeparator + dependencies();
  }

  /** Runs {@code example.Main}. */
  ProcessResult main(Object... jvmOptions) throws IOException {
    return java(List.of(jvmOptions), "-cp", classPath(), "example.Main");
  }

  ProcessResult java(Object... arguments) throws IOException {
    return jdk.run(folder, "java", arguments);
  }

  /** Runs javac with every warning as an error, into {@code target/classes}. */
  ProcessResult javac(Object... arguments) throws IOException {
    Files.createDirectories(file("target/classes"));
    var words = new ArrayList<Object>(List.of(arguments));
    words.add(0, List.of("-Xlint:all", "-Werror", "-d", "target/classes"));
    return jdk.run(folder, "javac", words.toArray());
  }
}
