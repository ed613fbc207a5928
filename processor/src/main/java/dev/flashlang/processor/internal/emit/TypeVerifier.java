package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.ClassSource;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.BasicVerifier;

/**
 * Checks that every instruction gets operands of the types that it needs, as the JVM will. It reads
 * class headers and loads no class. It does not check that members exist, or that objects are
 * initialised.
 */
final class TypeVerifier extends BasicVerifier {
  private static final Type OBJECT = RuntimeType.OBJECT.type();

  private final ClassSource classes;

  private TypeVerifier(ClassSource classes) {
    super(Opcodes.ASM9);
    this.classes = classes;
  }

  /**
   * Throws an {@code IllegalStateException} that names the first wrong instruction, if there is
   * one.
   */
  static void verify(ClassNode node, ClassSource classes) {
    var verifier = new TypeVerifier(classes);
    for (MethodNode method : node.methods) {
      try {
        new Analyzer<>(verifier).analyzeAndComputeMaxs(node.name, method);
      } catch (AnalyzerException e) {
        String place = e.node == null ? "" : " at " + ClassListing.of(e.node);
        throw new IllegalStateException(
            method.name + " does not verify" + place + ": " + e.getMessage(), e);
      }
    }
  }

  @Override
  public @Nullable BasicValue newValue(@Nullable Type type) {
    return type != null && Boxes.isReference(type) ? new BasicValue(type) : super.newValue(type);
  }

  @Override
  public BasicValue merge(BasicValue one, BasicValue other) {
    if (one.isReference() && other.isReference() && !one.equals(other)) {
      return new BasicValue(commonType(one.getType(), other.getType()));
    }
    return super.merge(one, other);
  }

  @Override
  protected boolean isArrayValue(BasicValue value) {
    return value.isReference() && (isArray(value.getType()) || value.getType().equals(NULL_TYPE));
  }

  @Override
  protected BasicValue getElementValue(BasicValue array) {
    return isArray(array.getType()) ? new BasicValue(component(array.getType())) : array;
  }

  @Override
  protected boolean isSubTypeOf(BasicValue value, BasicValue expected) {
    if (value.isReference() && expected.isReference()) {
      return isAssignable(value.getType(), expected.getType());
    }
    return value.equals(expected);
  }

  /** The JVM lets any object pass for an interface. A class without a header passes too. */
  private boolean isAssignable(Type from, Type to) {
    if (from.equals(to)) {
      return true;
    }
    if (!Boxes.isReference(from) || !Boxes.isReference(to)) {
      return false;
    }
    if (from.equals(NULL_TYPE) || to.equals(OBJECT)) {
      return true;
    }
    if (isArray(to)) {
      return isArray(from) && isAssignable(component(from), component(to));
    }
    if (classes.header(to.getInternalName()).map(ClassSource.Header::isInterface).orElse(true)) {
      return true;
    }
    return !isArray(from)
        && FrameComputingWriter.lineage(classes, from.getInternalName()).stream()
            .anyMatch(name -> name.equals(to.getInternalName()) || classes.header(name).isEmpty());
  }

  private Type commonType(Type one, Type other) {
    if (one.equals(other) || other.equals(NULL_TYPE)) {
      return one;
    }
    if (one.equals(NULL_TYPE)) {
      return other;
    }
    if (!isArray(one) && !isArray(other)) {
      return Type.getObjectType(
          FrameComputingWriter.commonSuperClass(
              classes, one.getInternalName(), other.getInternalName()));
    }
    return holdsObjects(one) && holdsObjects(other)
        ? Type.getType("[" + commonType(component(one), component(other)).getDescriptor())
        : OBJECT;
  }

  private static boolean holdsObjects(Type type) {
    return isArray(type) && Boxes.isReference(component(type));
  }

  private static boolean isArray(Type type) {
    return type.getSort() == Type.ARRAY;
  }

  private static Type component(Type array) {
    return Type.getType(array.getDescriptor().substring(1));
  }
}
