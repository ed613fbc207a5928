package dev.flashlang.cli.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Loads the user's classes ahead of the library's, so that an edited copy of a library program runs
 * in place of the original.
 */
final class UserClassLoader extends ClassLoader {
  private static final String SUFFIX = ".class";

  private final Map<String, byte[]> classes = new HashMap<>();

  /** Reads every class below {@code folder}, which may then be deleted. */
  UserClassLoader(Path folder) throws IOException {
    super(UserClassLoader.class.getClassLoader());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).toList()) {
        String name =
            folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), ".");
        classes.put(name.substring(0, name.length() - SUFFIX.length()), Files.readAllBytes(file));
      }
    }
  }

  /** Returns the class files by class name. */
  Map<String, byte[]> classes() {
    return Map.copyOf(classes);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
