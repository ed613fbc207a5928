package dev.flashlang.cli.program;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The programs on the class path. */
public final class Library {
  private Library() {}

  /** Returns every program, by name, and loads no class. */
  public static List<Program> programs() throws IOException {
    ClassLoader loader = Objects.requireNonNull(Library.class.getClassLoader());
    var programs = new ArrayList<Program>();
    for (URL folder : Collections.list(loader.getResources(Program.FOLDER))) {
      if (folder.openConnection() instanceof JarURLConnection connection) {
        programs.addAll(inJar(connection.getJarFile(), loader));
      } else {
        programs.addAll(inFolder(Path.of(URI.create(folder.toString())), loader));
      }
    }
    // An incremental build leaves the description of a deleted class behind.
    programs.removeIf(p -> loader.getResource(p.className().replace('.', '/') + ".class") == null);
    programs.sort(Comparator.comparing(Program::name));
    return programs;
  }

  static List<Program> inFolder(Path folder, ClassLoader loader) throws IOException {
    var programs = new ArrayList<Program>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.sorted().toList()) {
          String name = file.getFileName().toString();
          if (name.endsWith(Program.SUFFIX)) {
            programs.add(new Program(name, Files.readAllBytes(file), loader));
          }
        }
      }
    }
    return programs;
  }

  /** The jar belongs to the JDK's cache of open jars, and stays open. */
  private static List<Program> inJar(JarFile jar, ClassLoader loader) throws IOException {
    var programs = new ArrayList<Program>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      String path = entry.getName();
      if (path.startsWith(Program.FOLDER) && path.endsWith(Program.SUFFIX)) {
        try (InputStream in = jar.getInputStream(entry)) {
          String name = path.substring(Program.FOLDER.length());
          programs.add(new Program(name, in.readAllBytes(), loader));
        }
      }
    }
    return programs;
  }
}
