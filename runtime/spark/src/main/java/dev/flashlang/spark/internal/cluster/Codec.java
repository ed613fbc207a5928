package dev.flashlang.spark.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Java serialization, extended to the records and plain classes that programs store and capture.
 */
public final class Codec {
  private Codec() {}

  /** Returns the bytes of {@code value}. */
  public static byte[] encode(@Nullable Object value) {
    return encode(value, UnaryOperator.identity());
  }

  /**
   * Returns the bytes of {@code value}, with what {@code substitute} gives for each object in it.
   *
   * @throws Refusal if an object cannot be copied
   */
  public static byte[] encode(@Nullable Object value, UnaryOperator<Object> substitute) {
    var bytes = new ByteArrayOutputStream();
    write(value, substitute, bytes);
    return bytes.toByteArray();
  }

  /** Decodes with the classes of the task at hand. */
  public static Object decode(byte[] bytes) {
    return decode(bytes, taskLoader(), UnaryOperator.identity());
  }

  /** Decodes, with what {@code resolve} gives for each object. */
  public static Object decode(
      byte[] bytes, @Nullable ClassLoader loader, UnaryOperator<Object> resolve) {
    return read(new ByteArrayInputStream(bytes), loader, resolve);
  }

  static @Nullable ClassLoader taskLoader() {
    return Thread.currentThread().getContextClassLoader();
  }

  static void write(@Nullable Object value, UnaryOperator<Object> substitute, OutputStream sink) {
    try {
      var out = new Output(sink, substitute);
      out.writeObject(value);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Object read(
      InputStream source, @Nullable ClassLoader loader, UnaryOperator<Object> resolve) {
    try {
      return new Input(source, loader, resolve).readObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new Refusal(
          "an executor lacks the class " + e.getMessage() + ": add its jar to spark.jars");
    }
  }

  private static final class Output extends ObjectOutputStream {
    private final UnaryOperator<Object> substitute;

    Output(OutputStream sink, UnaryOperator<Object> substitute) throws IOException {
      super(sink);
      this.substitute = substitute;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object original) {
      Object object = substitute.apply(original);
      return object instanceof Serializable ? object : FieldCopy.of(object);
    }
  }

  private static final class Input extends ObjectInputStream {
    private final @Nullable ClassLoader loader;
    private final UnaryOperator<Object> resolve;

    Input(InputStream source, @Nullable ClassLoader loader, UnaryOperator<Object> resolve)
        throws IOException {
      super(source);
      this.loader = loader;
      this.resolve = resolve;
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(description.getName(), false, loader);
      } catch (ClassNotFoundException e) {
        return super.resolveClass(description);
      }
    }

    @Override
    protected Object resolveObject(Object object) {
      return resolve.apply(object instanceof FieldCopy copy ? copy.rebuild() : object);
    }
  }
}
