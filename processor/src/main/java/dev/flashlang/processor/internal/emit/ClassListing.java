package dev.flashlang.processor.internal.emit;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;
import org.objectweb.asm.util.TraceMethodVisitor;

/** Emitted code as text for a person. */
final class ClassListing {
  private ClassListing() {}

  /**
   * Writes the listing of {@code a.b.C} to {@code a.b.C.txt} in a folder, which it makes if need
   * be.
   */
  static void write(ClassNode node, Path folder) {
    var text = new StringWriter();
    node.accept(new TraceClassVisitor(new PrintWriter(text)));
    try {
      Files.createDirectories(folder);
      // Unlike writeString, getBytes takes a constant with half of a surrogate pair.
      Files.write(
          folder.resolve(node.name.replace('/', '.') + ".txt"),
          text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new DumpException(folder, e);
    }
  }

  /** Returns one instruction as the listing spells it. */
  static String of(AbstractInsnNode node) {
    var printer = new Textifier();
    node.accept(new TraceMethodVisitor(printer));
    var text = new StringWriter();
    printer.print(new PrintWriter(text));
    return text.toString().strip();
  }
}
