package dev.flashlang.processor.internal.classfile;

import dev.flashlang.processor.internal.read.ClassSource;
import java.nio.charset.StandardCharsets;
import org.objectweb.asm.ClassReader;

/** Picks out the class files that the compiler has to look at. */
public final class ClassFileFilter {
  private static final String API = "dev/flashlang/";
  private static final int CONSTANT_CLASS = 7;

  private ClassFileFilter() {}

  /** Returns whether a class names the API, a program or an edge class, or calls a sink. */
  public static boolean flash(byte[] bytes, ClassSource classes) {
    if (api(bytes) || SinkGuards.insert(bytes, classes).isPresent()) {
      return true;
    }
    ClassReader reader = ClassFiles.constantsOf(bytes);
    var buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int offset = reader.getItem(item);
      if (offset > 0
          && reader.readByte(offset - 1) == CONSTANT_CLASS
          && extendsApi(reader.readUTF8(offset, buffer), classes)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a class extends {@code Vertex}, as every program does. */
  public static boolean isProgram(byte[] bytes) {
    return api(bytes) && ClassFiles.header(bytes).superName().equals(API + "Vertex");
  }

  /** Returns whether a class extends {@code Edge}. */
  public static boolean isEdgeClass(byte[] bytes) {
    return api(bytes) && ClassFiles.header(bytes).superName().equals(API + "Edge");
  }

  private static boolean api(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).contains(API);
  }

  private static boolean extendsApi(String name, ClassSource classes) {
    return !name.startsWith("[")
        && !name.startsWith("java/")
        && classes.header(name).filter(header -> header.superName().startsWith(API)).isPresent();
  }
}
