package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes from ecj, the compiler inside Eclipse and VS Code. */
class EclipseIT {
  private static final String PROGRAM = "src/main/java/example/Components.java";

  @TempDir Path parent;

  @OnEachJdk
  void theAgentRewritesProgramsAsTheyLoad(int release) throws IOException {
    UserProject project = compiledQuickstart(Jdk.of(release));

    assertThat(project.main().failure())
        .contains("compiled without the Flash processor", "-javaagent:");
    assertThat(project.main(agent()).lines()).isEqualTo(UserProject.GROUPS);
  }

  @OnEachJdk
  void theRewriterChangesAFolderOnce(int release) throws IOException {
    UserProject project = compiledQuickstart(Jdk.of(release));

    assertThat(rewrite(project, project.dependencies()).output()).isEmpty();
    Map<String, String> once = Folders.hashes(project.file("target/classes"));
    assertThat(rewrite(project, project.dependencies()).output()).isEmpty();

    assertThat(Folders.hashes(project.file("target/classes"))).isEqualTo(once);
    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
    assertThat(project.main(agent()).lines()).isEqualTo(UserProject.GROUPS);
  }

  @Test
  void bothReportAnErrorWithItsLine() throws IOException {
    var project = UserProject.quickstart(parent, Jdk.CURRENT);
    project.edit(PROGRAM, "lower(u.root)", "u.root");
    ecj(project, "-proc:none", "-cp", project.dependencies(), project.sources()).output();
    Map<String, String> before = Folders.hashes(project.file("target/classes"));
    String error =
        "example/Components.java:"
            + project.lineOf(PROGRAM, "= u.root")
            + ": error: [flash:spread-action]";

    assertThat(rewrite(project, project.dependencies()).failure()).contains(error);
    assertThat(project.main(agent()).failure()).contains(error);
    assertThat(Folders.hashes(project.file("target/classes"))).isEqualTo(before);
  }

  @Test
  void theProcessorInsideEcjNamesBothRemedies() throws IOException {
    var project = UserProject.quickstart(parent, Jdk.CURRENT);
    // This version of ecj ignores -processorpath.
    String classPath =
        project.dependencies() + File.pathSeparator + TestRepository.jars("processor");

    assertThat(ecj(project, "-cp", classPath, project.sources()).output())
        .contains("[flash:not-rewritten]", "-javaagent:", "java -jar flash-processor.jar");
  }

  @Test
  void theWholeLibraryGivesTheSameResultsAsFromJavac() throws IOException {
    var project = UserProject.named("every-program", parent, Jdk.CURRENT);
    String api = TestRepository.jars("annotations", "runtime");
    String library = TestRepository.jars("algorithms");
    String compileOnly = api + File.pathSeparator + Folders.locationOf(Nullable.class);
    List<Path> sources = Folders.sources(Folders.ROOT.resolve("runtime/algorithms/src/main/java"));
    ecj(project, "-proc:none", "-nowarn", "-cp", compileOnly, sources).output();

    assertThat(rewrite(project, api).output()).isEmpty();

    List<String> expected = runEveryProgram(project, library, api);
    assertThat(expected).hasSizeGreaterThan(50);
    assertThat(runEveryProgram(project, "target/classes", api)).isEqualTo(expected);
  }

  private static List<String> runEveryProgram(UserProject project, String library, String api)
      throws IOException {
    String classPath = library + File.pathSeparator + api;
    return project
        .java("-cp", classPath, "EveryProgram.java", TestRepository.jars("algorithms"))
        .lines();
  }

  private UserProject compiledQuickstart(Jdk jdk) throws IOException {
    var project = UserProject.quickstart(parent, jdk);
    ecj(project, "-proc:none", "-cp", project.dependencies(), project.sources()).output();
    return project;
  }

  private static ProcessResult ecj(UserProject project, Object... arguments) throws IOException {
    var words = new ArrayList<>(List.of(arguments));
    Path jar = Folders.locationOf(BatchCompiler.class);
    words.add(0, List.of("-jar", jar, "-17", "-encoding", "UTF-8", "-d", "target/classes"));
    return Jdk.CURRENT.run(project.folder(), "java", words.toArray());
  }

  private static ProcessResult rewrite(UserProject project, String classPath) throws IOException {
    return project.java(
        "-jar", TestRepository.jars("processor"), "--class-path", classPath, "target/classes");
  }

  private static String agent() throws IOException {
    return "-javaagent:" + TestRepository.jars("processor");
  }
}
