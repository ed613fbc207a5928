package dev.flashlang.processor.internal.javac;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.FlashProcessor;
import dev.flashlang.processor.testing.Project;
import dev.flashlang.processor.testing.Reported;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessorOptionsTest {
  @TempDir Path folder;

  private Project project;
  private Path source;

  @BeforeEach
  void writeProgram() throws IOException {
    project = new Project(folder);
    source = project.write("app/Degrees.java", Project.DEGREES);
  }

  @Test
  void dumpListsTheKernelsAndNeitherOptionChangesTheClass() throws IOException {
    Path listings = folder.resolve("new/listings");
    assertThat(compile()).isEmpty();
    Map<String, String> usual = project.output();

    assertThat(compile("-Aflash.verify", "-Aflash.dump=" + listings)).isEmpty();

    assertThat(project.output()).isEqualTo(usual);
    assertThat(listings.resolve("app.Degrees.txt"))
        .content()
        .contains("private static flash$scatter$", "Outbox.send", "LINENUMBER 6");
  }

  @Test
  void dumpNeedsAFolder() throws IOException {
    assertThat(compile("-Aflash.dump"))
        .singleElement()
        .asString()
        .contains("[flash:bad-option] -Aflash.dump must be a folder", "-Aflash.dump=FOLDER");
  }

  @Test
  void folderThatCannotBeWrittenIsNamed() throws IOException {
    assertThat(compile("-Aflash.dump=" + source))
        .singleElement()
        .asString()
        .contains("[flash:bad-option]", "a folder that can be written", source.toString());
  }

  @Test
  void verifyIsTrueOrFalse() throws IOException {
    assertThat(compile("-Aflash.verify=on"))
        .singleElement()
        .asString()
        .contains(
            "-Aflash.verify must be true or false, not \"on\"", "Write -Aflash.verify=true or");
  }

  private List<Reported> compile(String... options) throws IOException {
    return Project.compile(new FlashProcessor(), project.options(options), source);
  }
}
