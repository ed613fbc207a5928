package dev.flashlang.processor.testing;

import dev.flashlang.processor.FlashProcessor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The processor's own class files, for tests of rules that hold for all of them. */
public final class MainClasses {
  private MainClasses() {}

  /** Returns every class but the descriptions of packages. */
  public static List<ClassNode> all() throws IOException {
    Path root =
        Path.of(
            URI.create(
                FlashProcessor.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
    var classes = new ArrayList<ClassNode>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*(?<!-info)\\.class")).toList()) {
        var node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.add(node);
      }
    }
    return classes;
  }
}
