package dev.flashlang.cli.program;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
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
public final class ProgramLibrary {
  private ProgramLibrary() {}

  /** Returns every program, by name, and loads no class. */
  public static List<ProgramInfo> programs() throws IOException {
    return programsMentioning("");
  }

  /**
   * Returns at least the programs whose description holds {@code text}, as it is spelled in the
   * file.
   */
  static List<ProgramInfo> programsMentioning(String text) throws IOException {
    ClassLoader loader = Objects.requireNonNull(ProgramLibrary.class.getClassLoader());
    var programs = new ArrayList<ProgramInfo>();
    for (URL folder : Collections.list(loader.getResources(ProgramInfo.FOLDER))) {
      if (folder.openConnection() instanceof JarURLConnection connection) {
        programs.addAll(inJar(connection.getJarFile(), text, loader));
      } else {
        programs.addAll(inFolder(Path.of(URI.create(folder.toString())), loader));
      }
    }
    // An incremental build leaves the description of a deleted class behind.
    programs.removeIf(p -> loader.getResource(p.className().replace('.', '/') + ".class") == null);
    programs.sort(Comparator.comparing(ProgramInfo::name));
    return programs;
  }

  static List<ProgramInfo> inFolder(Path folder, ClassLoader loader) throws IOException {
    var programs = new ArrayList<ProgramInfo>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.sorted().toList()) {
          String name = file.getFileName().toString();
          if (name.endsWith(ProgramInfo.SUFFIX)) {
            programs.add(new ProgramInfo(name, Files.readString(file), loader));
          }
        }
      }
    }
    return programs;
  }

  /**
   * Returns the programs in a jar, and leaves it open: it belongs to the JDK's cache of open jars.
   */
  private static List<ProgramInfo> inJar(JarFile jar, String text, ClassLoader loader)
      throws IOException {
    var programs = new ArrayList<ProgramInfo>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      String path = entry.getName();
      if (path.startsWith(ProgramInfo.FOLDER) && path.endsWith(ProgramInfo.SUFFIX)) {
        try (InputStream in = jar.getInputStream(entry)) {
          String content = new String(in.readAllBytes(), StandardCharsets.UTF_8);
          if (content.contains(text)) {
            programs.add(
                new ProgramInfo(path.substring(ProgramInfo.FOLDER.length()), content, loader));
          }
        }
      }
    }
    return programs;
  }
}
