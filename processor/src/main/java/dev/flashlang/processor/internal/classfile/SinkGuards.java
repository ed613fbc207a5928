package dev.flashlang.processor.internal.classfile;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.internal.read.Lambdas;
import java.lang.invoke.LambdaMetafactory;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns {@code sink.row(values)} into {@code Intrinsics.row(sink, values)} in any class, since an
 * operator may call that class from many threads. The stack keeps its shape, so nothing else in the
 * class file changes.
 */
public final class SinkGuards {
  private static final String ROW = "row";
  private static final String ROW_DESCRIPTOR = "([Ljava/lang/Object;)V";

  /** The entry of {@link #ROW} in a constant pool: a tag, a length and the text. */
  private static final String ROW_CONSTANT = "\1\0\3" + ROW;

  private static final Handle GUARD = RuntimeMethod.INTRINSICS_ROW.handle();

  private final ClassSource classes;

  private SinkGuards(ClassSource classes) {
    this.classes = classes;
  }

  /** Returns the class with its calls guarded, unless it has none to guard. */
  public static Optional<byte[]> insert(byte[] bytes, ClassSource classes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    // The guard itself ends in the calls that the runtime's classes make.
    if (!text.contains(ROW_CONSTANT)
        || !text.contains(ROW_DESCRIPTOR)
        || ApiNames.isRuntimeClass(ClassFiles.name(bytes))) {
      return Optional.empty();
    }
    ClassReader reader = ClassFiles.constantsOf(bytes);
    var node = new ClassNode();
    reader.accept(node, 0);
    // The reader hides the version. The minor one lies in the upper half, as ASM has it.
    node.version = (node.version & ~Character.MAX_VALUE) | ClassFiles.version(bytes);
    var guards = new SinkGuards(classes);
    boolean changed = false;
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        changed |= guards.guard(instruction);
      }
    }
    if (!changed) {
      return Optional.empty();
    }
    var writer = new ClassWriter(reader, 0);
    node.accept(writer);
    return Optional.of(writer.toByteArray());
  }

  private boolean guard(AbstractInsnNode instruction) {
    if (Lambdas.isLambda(instruction)) {
      return guardReference((InvokeDynamicInsnNode) instruction);
    }
    if (instruction instanceof MethodInsnNode call
        && ApiNames.isRow(call)
        && call.getOpcode() != Opcodes.INVOKESPECIAL
        && isSink(call.owner)) {
      call.setOpcode(Opcodes.INVOKESTATIC);
      call.owner = GUARD.getOwner();
      call.desc = GUARD.getDesc();
      call.itf = false;
      return true;
    }
    return false;
  }

  private boolean guardReference(InvokeDynamicInsnNode site) {
    Handle target = Lambdas.target(site);
    Type[] captured = Type.getArgumentTypes(site.desc);
    boolean dispatches =
        target.getTag() == Opcodes.H_INVOKEVIRTUAL || target.getTag() == Opcodes.H_INVOKEINTERFACE;
    if (!dispatches
        || !target.getName().equals(ROW)
        || !target.getDesc().equals(ROW_DESCRIPTOR)
        || isSerializable(site)) {
      return false;
    }
    // A sink may inherit the method from a class that is none, which the handle then names.
    Type receiver =
        captured.length > 0 ? captured[0] : Lambdas.signature(site).getArgumentTypes()[0];
    if (!isSink(target.getOwner()) && !isSink(receiver.getInternalName())) {
      return false;
    }
    site.bsmArgs = site.bsmArgs.clone();
    site.bsmArgs[1] = GUARD;
    if (captured.length > 0) {
      // What a static method captures must have exactly the type of its parameter.
      site.desc =
          Type.getMethodDescriptor(
              Type.getReturnType(site.desc), Type.getObjectType(ApiNames.SINK));
    }
    return true;
  }

  /** The class finds such a reference again by the name of its method, which must thus stay. */
  private static boolean isSerializable(InvokeDynamicInsnNode site) {
    return site.bsmArgs.length > 3
        && ((Integer) site.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
  }

  private boolean isSink(String name) {
    if (name.equals(ApiNames.SINK)) {
      return true;
    }
    return !name.startsWith("java/")
        && classes
            .header(name)
            .filter(
                header ->
                    isSink(header.superName())
                        || header.interfaces().stream().anyMatch(this::isSink))
            .isPresent();
  }
}
