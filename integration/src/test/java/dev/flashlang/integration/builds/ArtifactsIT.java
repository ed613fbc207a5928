package dev.flashlang.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code mvn install} leaves, and {@code mvn deploy} would publish. */
class ArtifactsIT {
  static final List<String> JARS =
      List.of("annotations", "runtime", "io", "jgrapht", "spark", "algorithms", "processor");

  @Test
  void theBomNamesEveryJarAndNothingElse() throws IOException {
    String bom = Files.readString(TestRepository.file("bom", ".pom"));
    String managed = bom.substring(bom.indexOf("<dependencies>"), bom.indexOf("</dependencies>"));
    List<String> artifacts = JARS.stream().map(name -> "flash-" + name).toList();

    assertThat(
            Pattern.compile("<artifactId>(.*)</").matcher(managed).results().map(m -> m.group(1)))
        .containsExactlyInAnyOrderElementsOf(artifacts);
    assertThat(bom).doesNotContain("<parent>");
    assertThat(TestRepository.folder().resolve("dev/flashlang").toFile().list())
        .containsAll(artifacts)
        .containsOnlyOnce("flash-bom", "flash-parent")
        .hasSize(artifacts.size() + 2);
  }

  @ParameterizedTest
  @FieldSource("JARS")
  void eachJarHasItsLicenceSourcesAndJavadoc(String artifact) throws IOException {
    assertThat(entries(artifact, ".jar")).contains("META-INF/LICENSE");
    assertThat(entries(artifact, "-sources.jar")).anyMatch(name -> name.endsWith(".java"));
    assertThat(entries(artifact, "-javadoc.jar"))
        .anyMatch(name -> name.endsWith("package-summary.html"))
        .noneMatch(name -> name.contains("/internal/") && name.endsWith(".html"));
  }

  @ParameterizedTest
  @FieldSource("JARS")
  void eachPomDescribesItselfAndNeedsNothingLocal(String artifact) throws IOException {
    assertThat(Files.readString(TestRepository.file(artifact, ".pom")))
        .contains("<name>", "<description>", "<artifactId>flash-parent</artifactId>")
        .doesNotContain("SNAPSHOT", "<repositories>", "<systemPath>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parent", "bom"})
  void thePomsWithoutAParentNameTheLicence(String artifact) throws IOException {
    assertThat(Files.readString(TestRepository.file(artifact, ".pom")))
        .contains("<name>Apache-2.0</name>", "<developers>");
  }

  @ParameterizedTest
  @CsvSource({
    "annotations, dev.flashlang.annotations",
    "runtime, dev.flashlang",
    "io, dev.flashlang.io",
    "jgrapht, dev.flashlang.jgrapht",
    "algorithms, dev.flashlang.algorithms"
  })
  void aModuleExportsEachPackageThatIsNotInternal(String artifact, String name) throws IOException {
    ModuleDescriptor module = moduleOf(artifact);

    assertThat(module.name()).isEqualTo(name);
    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.exports().stream().filter(e -> !e.isQualified()).map(e -> e.source()))
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(p -> !p.contains(".internal")).toList());
  }

  /**
   * These have no module descriptor: the processor holds a relocated ASM, and Spark has no modules.
   */
  @ParameterizedTest
  @ValueSource(strings = {"processor", "spark"})
  void theOtherJarsReserveTheirModuleNames(String artifact) throws IOException {
    assertThat(moduleOf(artifact).name()).isEqualTo("dev.flashlang." + artifact);
  }

  @Test
  void theProcessorBringsNoAsmOfItsOwnName() throws IOException {
    assertThat(entries("processor", ".jar")).noneMatch(name -> name.startsWith("org/"));
    assertThat(Files.readString(TestRepository.file("processor", ".pom")))
        .doesNotContain("<artifactId>asm-analysis</artifactId>");
  }

  private static ModuleDescriptor moduleOf(String artifact) throws IOException {
    return ModuleFinder.of(TestRepository.file(artifact, ".jar"))
        .findAll()
        .iterator()
        .next()
        .descriptor();
  }

  private static List<String> entries(String artifact, String ending) throws IOException {
    try (var jar = new JarFile(TestRepository.file(artifact, ending).toFile())) {
      return jar.stream().map(JarEntry::getName).toList();
    }
  }
}
