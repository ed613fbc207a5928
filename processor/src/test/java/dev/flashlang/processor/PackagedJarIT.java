package dev.flashlang.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the shaded jar alone, in new processes, in each of its three ways. */
class PackagedJarIT {
  private static final String JAR = System.getProperty("flash.processor.jar");

  private Project project;
  private String source;

  @BeforeEach
  void writeProgram(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    source = project.write("app/Degrees.java", Project.DEGREES).toString();
  }

  @Test
  void holdsNoClassOutsideItsOwnPackage() throws IOException {
    try (var jar = new JarFile(JAR)) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("dev/flashlang/processor/internal/asm/ClassReader.class")
          .allMatch(name -> name.startsWith("dev/flashlang/processor/"));
    }
  }

  @Test
  void worksOnTheProcessorPathOfPlainJavac() throws Exception {
    List<String> options = project.options("-Xlint:all", "-Werror", "-processorpath", JAR, source);

    assertThat(start("javac", options.toArray(String[]::new))).isEmpty();
    assertThat(Project.answer(project.classes())).isEqualTo(5L);
  }

  @Test
  void verifiesAndListsWhatItEmits() throws Exception {
    Path listings = project.sources().resolve("listings");
    List<String> options =
        project.options(
            "-processorpath", JAR, "-Aflash.verify", "-Aflash.dump=" + listings, source);

    assertThat(start("javac", options.toArray(String[]::new))).isEmpty();
    assertThat(listings.resolve("app.Degrees.txt")).content().contains("flash$scatter$");
  }

  @Test
  void rewritesAFolder() throws Exception {
    project.compileWithEcj("-proc:none");

    assertThat(start("java", "-jar", JAR, "-cp", Project.API, project.classes().toString()))
        .isEmpty();
    assertThat(Project.answer(project.classes())).isEqualTo(5L);
  }

  @Test
  void rewritesAsAnAgent() throws Exception {
    project.compileWithEcj("-proc:none");

    assertThat(start("java", "-javaagent:" + JAR, "-cp", project.classPath(), "app.Degrees"))
        .isEqualTo("5");
  }

  @Test
  void agentServesAProgramThatIsRunFromItsSource() throws Exception {
    assertThat(start("java", "-javaagent:" + JAR, "-cp", Project.API, source)).isEqualTo("5");
  }

  private static String start(String tool, String... arguments) throws Exception {
    var command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
