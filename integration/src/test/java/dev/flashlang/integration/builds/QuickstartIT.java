package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first project of a new user. */
class QuickstartIT {
  @TempDir Path parent;

  @OnEachJdk
  void runsWithTheCommandInItsPom(int release) throws IOException {
    var project = UserProject.quickstart(parent, Jdk.of(release));

    assertThat(project.read("pom.xml")).contains("mvn -q compile exec:java");
    assertThat(project.maven("-q", "compile", "exec:java").lines()).endsWith(groups());
  }

  @OnEachJdk
  void buildsWithEveryWarningAsAnError(int release) throws IOException {
    var project = UserProject.quickstart(parent, Jdk.of(release));
    project.edit(
        "pom.xml",
        "<annotationProcessorPaths>",
        "<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>"
            + "<annotationProcessorPaths>");

    assertThat(project.maven("compile").output()).doesNotContain("[WARNING]");
    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
  }

  @OnEachJdk
  void buildsWithPlainJavac(int release) throws IOException {
    var project = UserProject.quickstart(parent, Jdk.of(release));
    String processor = TestRepository.jars("processor");
    String api = TestRepository.jars("annotations", "runtime", "io");

    assertThat(project.javac("-processorpath", processor, "-cp", api, project.sources()).output())
        .isEmpty();
    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
  }

  @Test
  void buildsWithTheSnippetsOfTheReadme() throws IOException {
    var project = UserProject.quickstart(parent, Jdk.CURRENT);
    String pom = project.read("pom.xml");
    String snippets = String.join("", blocksOfTheReadme("xml", "<artifactId>flash-"));
    project.write(
        "pom.xml", pom.substring(0, pom.indexOf("<dependencies>")) + snippets + "</project>");
    List<String> programs = blocksOfTheReadme("java", "class Components");
    assertThat(programs).hasSize(1);
    String source = "src/main/java/example/Components.java";
    String head = project.read(source).substring(0, project.read(source).indexOf("/**"));
    // Markdown may leave out the package and the imports.
    project.write(source, head + programs.get(0).replaceFirst("package .*;", ""));

    project.maven("compile").output();

    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
  }

  @OnEachJdk
  void withoutTheProcessorTheErrorHoldsTheLinesThatMendTheBuild(int release) throws IOException {
    var project = UserProject.quickstart(parent, Jdk.of(release));
    project.edit("pom.xml", processorPaths(project.read("pom.xml")), "<!-- forgotten -->");
    project.maven("compile").output();

    String error = project.main().failure();

    assertThat(error).contains("example.Components was compiled without the Flash processor");
    project.edit("pom.xml", "<!-- forgotten -->", processorPaths(error));
    Folders.delete(project.file("target"));
    project.maven("compile").output();
    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
  }

  @Test
  void runsNeitherTheProcessorNorItsLibraries() throws IOException {
    assertThat(UserProject.quickstart(parent, Jdk.CURRENT).dependencies())
        .contains("flash-runtime")
        .doesNotContain("flash-processor", "/asm", "junit", "jspecify");
  }

  private static String[] groups() {
    return UserProject.GROUPS.toArray(String[]::new);
  }

  private static String processorPaths(String text) {
    Matcher paths =
        Pattern.compile("(?s)<annotationProcessorPaths>.*</annotationProcessorPaths>")
            .matcher(text);
    assertThat(paths.find()).as(text).isTrue();
    return paths.group();
  }

  private static List<String> blocksOfTheReadme(String language, String text) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Folders.ROOT.resolve("README.md")))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(text))
        .toList();
  }
}
