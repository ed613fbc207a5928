package dev.flashlang.io.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files being written, which Ctrl-C must not leave behind. */
final class TemporaryFiles {
  private static final Set<Path> OPEN = new HashSet<>();

  /** Registered only while there are such files, so that it keeps no class loader alive. */
  private static @Nullable Thread cleaner;

  private TemporaryFiles() {}

  static synchronized void add(Path file) {
    OPEN.add(file);
    if (cleaner == null) {
      Thread hook = new Thread(TemporaryFiles::deleteAll, "flash-temporary-files");
      cleaner = unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook)) ? hook : null;
    }
  }

  static synchronized void delete(Path file) throws IOException {
    OPEN.remove(file);
    Thread hook = cleaner;
    if (OPEN.isEmpty() && hook != null) {
      cleaner = unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook)) ? null : hook;
    }
    Files.deleteIfExists(file);
  }

  /** Returns false if the JVM is exiting. A user's own hook may still write a file then. */
  private static boolean unlessExiting(Runnable changeHooks) {
    try {
      changeHooks.run();
      return true;
    } catch (IllegalStateException exiting) {
      return false;
    }
  }

  private static synchronized void deleteAll() {
    for (Path file : OPEN) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        System.err.println("could not delete " + file + ": " + e.getMessage());
      }
    }
  }
}
