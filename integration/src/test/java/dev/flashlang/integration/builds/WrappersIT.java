package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imitates how Gradle and IntelliJ wrap the processing environment. Neither tool runs here. */
class WrappersIT {
  @TempDir Path parent;

  @ParameterizedTest(name = "JDK {0}, {1}")
  @CsvSource({"17, Gradle", "17, IntelliJ", "25, Gradle", "25, IntelliJ"})
  void theProcessorFindsJavacBehindTheWrapper(int release, String tool) throws IOException {
    var wrappers = UserProject.named("wrappers", parent, Jdk.of(release));
    String processor = TestRepository.jars("processor");
    wrappers
        .javac("-proc:none", "-Xlint:-classfile", "-cp", processor, wrappers.sources())
        .output();
    var project = UserProject.quickstart(parent, Jdk.of(release));

    ProcessResult build =
        project.javac(
            List.of(
                "-processorpath", wrappers.file("target/classes") + File.pathSeparator + processor),
            List.of("-processor", "wrappers.Like" + tool, "-cp", project.dependencies()),
            project.sources());

    assertThat(build.output()).isEmpty();
    assertThat(project.main().lines()).isEqualTo(UserProject.GROUPS);
  }
}
