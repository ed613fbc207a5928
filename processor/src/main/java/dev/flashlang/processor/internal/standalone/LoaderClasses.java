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
  private final boolean isForAgent;
  private final Map<String, Optional<Header>> headers = new HashMap<>();

  private LoaderClasses(ClassLoader loader, Set<String> compiledTogether, boolean isForAgent) {
    this.loader = loader;
    this.compiledTogether = compiledTogether;
    this.isForAgent = isForAgent;
  }

  static LoaderClasses forAgent(ClassLoader loader) {
    return new LoaderClasses(loader, Set.of(), true);
  }

  /** Takes the names of the folder's classes. */
  static LoaderClasses forFolder(ClassLoader loader, Set<String> names) {
    return new LoaderClasses(loader, names, false);
  }

  @Override
  public boolean rewritesEveryClass() {
    return isForAgent;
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
