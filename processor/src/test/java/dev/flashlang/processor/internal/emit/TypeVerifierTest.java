package dev.flashlang.processor.internal.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.semantics.Build;
import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import dev.flashlang.processor.testing.Project;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The semantic tests verify all that they compile, so these show only that wrong code is refused.
 */
class TypeVerifierTest {
  private static final Compiled PLAIN = Javac.with().withoutProcessor().compile(Project.DEGREES);
  private static final ClassSource CLASSES = new Build(PLAIN, "-g", true);

  @Test
  void refusesAnObjectOfAnotherClass() {
    assertThatThrownBy(() -> verify("(Ljava/lang/String;)V", RuntimeMethod.FRAME_POLL.call()))
        .hasMessageContainingAll(
            "flash$wrong does not verify", "INVOKEVIRTUAL dev/flashlang/kernel/Frame.poll");
  }

  @Test
  void refusesAnArrayOfAnotherType() {
    assertThatThrownBy(() -> verify("([J)V", RuntimeMethod.SLICES_LENGTH.call()))
        .hasMessageContaining("expected [I");
  }

  @Test
  void refusesAMissingOperand() {
    assertThatThrownBy(() -> verify("([I)V", new InsnNode(Opcodes.IALOAD)))
        .hasMessageContaining("at IALOAD");
  }

  @Test
  void rewriterVerifiesOnlyOnRequest() {
    var node = new ClassNode();
    new ClassReader(PLAIN.bytes("app.Degrees")).accept(node, 0);
    node.methods.add(method("(Ljava/lang/String;)V", RuntimeMethod.FRAME_POLL.call()));
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    byte[] wrong = writer.toByteArray();

    assertThat(Rewriter.rewrite(wrong, CLASSES, EmitOptions.DEFAULT).findings()).isEmpty();
    assertThat(Rewriter.rewrite(wrong, CLASSES, new EmitOptions(true, true, null)).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("[flash:internal-error]", "flash$wrong does not verify");
  }

  private static void verify(String descriptor, AbstractInsnNode onParameter) {
    var node = new ClassNode();
    node.name = "P";
    node.methods.add(method(descriptor, onParameter));
    TypeVerifier.verify(node, CLASSES);
  }

  private static MethodNode method(String descriptor, AbstractInsnNode onParameter) {
    var method = new MethodNode(Opcodes.ACC_STATIC, "flash$wrong", descriptor, null, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.instructions.add(onParameter);
    method.visitInsn(Opcodes.RETURN);
    return method;
  }
}
