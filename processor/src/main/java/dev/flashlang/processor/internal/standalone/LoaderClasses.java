package dev.flashlang.processor.internal.standalone;

import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.read.ClassSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads class files as a loader's resources, and loads none of them. */
final class LoaderClasses implements ClassSource {
  private final ClassLoader loader;
  private final Set<String> compiledTogether;
  private final Map<String, Optional<Header>> headers = new HashMap<>();

  LoaderClasses(ClassLoader loader) {
    this(loader, Set.of());
  }

  LoaderClasses(ClassLoader loader, Set<String> compiledTogether) {
    this.loader = loader;
    this.compiledTogether = compiledTogether;
  }

  @Override
  public Set<String> compiledTogether() {
    return compiledTogether;
  }

  @Override
  public Optional<byte[]> bytes(String name) {
    try (InputStream in = loader.getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<Header> header(String name) {
    return headers.computeIfAbsent(name, key -> bytes(key).map(ClassFiles::header));
  }
}
