package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.ClassSource;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;

/** Computes frames from class headers, since the classes themselves cannot be loaded. */
final class FrameComputingWriter extends ClassWriter {
  // ASM's default limits refuse long methods with many branches that javac and the JVM accept.
  private static final int MAX_BYTES = 400 << 20;
  private static final long MAX_OPERATIONS = 50_000_000_000L;

  private final ClassSource classes;

  FrameComputingWriter(ClassSource classes) {
    super(COMPUTE_FRAMES);
    setComputeLimits(MAX_BYTES, MAX_OPERATIONS);
    this.classes = classes;
  }

  @Override
  protected String getCommonSuperClass(String one, String other) {
    return commonSuperClass(classes, one, other);
  }

  /**
   * Returns the nearest class above both. For an interface that is {@code Object}, as in the JVM's
   * verifier.
   */
  static String commonSuperClass(ClassSource classes, String one, String other) {
    List<String> above = lineage(classes, other);
    return lineage(classes, one).stream()
        .filter(above::contains)
        .findFirst()
        .orElse(ApiNames.OBJECT);
  }

  /** Returns a class and its superclasses, without {@code Object}. */
  static List<String> lineage(ClassSource classes, String name) {
    return Stream.iterate(
            name,
            each -> !each.equals(ApiNames.OBJECT),
            each -> classes.header(each).map(ClassSource.Header::superName).orElse(ApiNames.OBJECT))
        .toList();
  }
}
