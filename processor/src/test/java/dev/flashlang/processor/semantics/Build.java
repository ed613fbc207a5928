package dev.flashlang.processor.semantics;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.testing.Compiled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Loads plain class files through the rewriter. One run of javac thus serves both the optimised and
 * the unoptimised build, and a class that fails to compile fails only its own tests.
 */
public final class Build extends ClassLoader implements ClassSource {
  private final Map<String, byte[]> files;
  private final boolean optimize;

  /** Takes the output of a compilation without the processor, with its {@code -g} option. */
  public Build(Compiled plain, String debugOption, boolean optimize) {
    this(plain.files(), debugOption, optimize);
  }

  /** Takes class files by their paths, and a word on where they come from. */
  Build(Map<String, byte[]> files, String origin, boolean optimize) {
    super(origin + (optimize ? ",optimised" : ",unoptimised"), Build.class.getClassLoader());
    this.files = files;
    this.optimize = optimize;
  }

  boolean isOptimised() {
    return optimize;
  }

  /** Returns a class file as the rewriter leaves it. */
  public byte[] rewritten(String className) {
    byte[] plain = bytes(className.replace('.', '/')).orElseThrow();
    Rewriter.Result result = Rewriter.rewrite(plain, this, new EmitOptions(optimize, true, null));
    List<Finding> errors =
        result.findings().stream().filter(finding -> !finding.problem().isWarning()).toList();
    if (!errors.isEmpty()) {
      throw new AssertionError(
          errors.stream()
              .map(error -> "line " + error.site().line() + ": " + error.message())
              .collect(Collectors.joining("\n", className + " does not compile:\n", "")));
    }
    return result.bytes().orElse(plain);
  }

  /** Calls a static method, and rethrows what it throws. */
  public void call(String className, String methodName, Object... arguments) {
    try {
      Method method =
          Arrays.stream(loadClass(className).getDeclaredMethods())
              .filter(candidate -> candidate.getName().equals(methodName))
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw new AssertionError(e.getCause().toString(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (bytes(name.replace('.', '/')).isEmpty()) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = rewritten(name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  @Override
  public Optional<byte[]> bytes(String name) {
    return Optional.ofNullable(files.get(name + ".class"));
  }

  @Override
  public Optional<Header> header(String name) {
    return bytes(name).or(() -> fromClassPath(name)).map(ClassReader::new).map(Build::headerOf);
  }

  private static Header headerOf(ClassReader reader) {
    return new Header(
        Objects.requireNonNullElse(reader.getSuperName(), "java/lang/Object"),
        (reader.getAccess() & Opcodes.ACC_INTERFACE) != 0,
        List.of(reader.getInterfaces()));
  }

  private Optional<byte[]> fromClassPath(String name) {
    try (var in = getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
