package dev.flashlang.processor.internal.classfile;

import dev.flashlang.processor.internal.read.ClassSource.Header;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Reads the head of a class file, and replaces files whole. */
public final class ClassFiles {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private ClassFiles() {}

  /** Returns the internal name of a class. */
  public static String name(byte[] bytes) {
    return constantsOf(bytes).getClassName();
  }

  /** Returns the major version of a class file. */
  public static int version(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getChar(MAJOR_VERSION_OFFSET);
  }

  /** Returns the place of a class in the hierarchy. */
  public static Header header(byte[] bytes) {
    ClassReader reader = constantsOf(bytes);
    return new Header(
        Objects.requireNonNullElse(reader.getSuperName(), "java/lang/Object"),
        (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0,
        List.of(reader.getInterfaces()));
  }

  /** Returns the source file of a class, such as {@code a/B.java}, or else its own file. */
  public static String sourcePath(byte[] bytes) {
    var node = new ClassNode();
    constantsOf(bytes).accept(node, ClassReader.SKIP_CODE);
    if (node.sourceFile == null) {
      return node.name + ".class";
    }
    return node.name.substring(0, node.name.lastIndexOf('/') + 1) + node.sourceFile;
  }

  /** Writes beside {@code file} and renames, so that no reader ever sees half of it. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    Path beside = file.resolveSibling(file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.write(beside, bytes);
      Files.move(beside, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(beside);
    }
  }

  /**
   * Opens a class for its constants and header alone. ASM refuses versions newer than itself, which
   * must not stop a build over a class that has nothing to do with Flash.
   */
  static ClassReader constantsOf(byte[] bytes) {
    byte[] copy = bytes.clone();
    copy[MAJOR_VERSION_OFFSET] = 0;
    copy[MAJOR_VERSION_OFFSET + 1] = Opcodes.V17;
    return new ClassReader(copy);
  }
}
