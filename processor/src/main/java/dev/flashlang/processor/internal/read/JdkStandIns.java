package dev.flashlang.processor.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Stand-ins for the few JDK methods that may take a vertex, an edge or a list of them. The compiler
 * reads their bytecode and lowers it like a helper of the program.
 */
public final class JdkStandIns {
  private JdkStandIns() {}

  /** Returns fresh copies of the stand-ins, by name and descriptor. */
  static Map<String, Code> read() {
    String name = Type.getInternalName(Bodies.class);
    var node = new ClassNode();
    try (InputStream bytes = JdkStandIns.class.getResourceAsStream("/" + name + ".class")) {
      new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return node.methods.stream()
        .collect(
            Collectors.toMap(
                method -> method.name + method.desc, method -> new Code(name, method, null)));
  }

  /** Returns whether {@code code} is a stand-in, and so has no place in the user's source. */
  public static boolean declares(Code code) {
    return code.owner().equals(Type.getInternalName(Bodies.class));
  }

  /** Each has the name of the method that it replaces, and takes the receiver first. */
  @SuppressWarnings({"unused", "ReferenceEquality"}) // read as bytecode; == lowers to an index test
  private static final class Bodies {
    static <T> void forEach(Iterable<T> items, Consumer<T> action) {
      for (T item : items) {
        action.accept(item);
      }
    }

    static <T> T apply(BinaryOperator<T> function, T left, T right) {
      return function.apply(left, right);
    }

    static boolean equals(@Nullable Object one, @Nullable Object other) {
      return one == other;
    }

    static boolean isNull(@Nullable Object value) {
      return value == null;
    }

    static boolean nonNull(@Nullable Object value) {
      return value != null;
    }

    static <T> T requireNonNull(@Nullable T value) {
      if (value == null) {
        throw new NullPointerException();
      }
      return value;
    }

    static <T> T requireNonNull(@Nullable T value, String message) {
      if (value == null) {
        throw new NullPointerException(message);
      }
      return value;
    }

    static <T> T requireNonNullElse(@Nullable T value, T other) {
      return value != null ? value : Objects.requireNonNull(other);
    }
  }
}
