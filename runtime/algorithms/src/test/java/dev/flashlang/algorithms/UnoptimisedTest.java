package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the library again with one stage for each operator, and compares the two builds. */
class UnoptimisedTest {
  @TempDir private static Path classes;

  @Test
  void everyProgramGivesTheSameOutputWithoutOptimisation() throws Exception {
    assertSameOutput(SampleGraph.all());
  }

  @Tag("slow")
  @Test
  void everyProgramGivesTheSameOutputOnASkewedGraph() throws Exception {
    assertSameOutput(List.of(SampleGraph.skewed()));
  }

  private static void assertSameOutput(List<SampleGraph> samples) throws Exception {
    try (var loader = new LibraryLoader(classes)) {
      for (LibraryProgram optimised : LibraryProgram.all()) {
        var plain =
            new LibraryProgram(
                loader.loadClass(optimised.type().getName()), optimised.descriptor());
        assertThat(LibraryProgram.locationOf(plain.type())).isEqualTo(classes);
        for (SampleGraph sample : samples) {
          assertThat(plain.output(sample.graph(), sample.source()))
              .as("%s on %s", plain, sample.name())
              .isEqualTo(optimised.output(sample.graph(), sample.source()));
        }
      }
    }
  }

  @BeforeAll
  static void compileWithoutOptimisation() throws IOException {
    var arguments =
        new ArrayList<>(
            List.of("-d", classes.toString(), "-encoding", "UTF-8", "-Aflash.optimize=false"));
    arguments.addAll(List.of("-processor", "dev.flashlang.processor.FlashProcessor"));
    try (var files = Files.walk(Path.of("src/main/java/dev"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    var messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
  }

  /** Takes the library from its own folder, and all else from the class path. */
  private static final class LibraryLoader extends URLClassLoader {
    LibraryLoader(Path classes) throws IOException {
      super(new URL[] {classes.toUri().toURL()}, UnoptimisedTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(UnoptimisedTest.class.getPackageName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
