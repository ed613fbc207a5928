package dev.flashlang.processor.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Holds the catalogue against the real runtime and JDK. */
class RuntimeMethodTest {
  @ParameterizedTest
  @EnumSource(RuntimeMethod.class)
  void entryIsAPublicMemberOfItsKind(RuntimeMethod entry) throws ReflectiveOperationException {
    assertLinks(entry.call());
  }

  @ParameterizedTest
  @EnumSource(RuntimeType.class)
  void typeIsPublic(RuntimeType entry) {
    assertThat(classOf(entry.type())).isPublic();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Z", "B", "S", "C", "I", "J", "F", "D"})
  void primitiveHasTheMembersOfItsBox(String descriptor) throws ReflectiveOperationException {
    Type primitive = Type.getType(descriptor);
    FieldInsnNode literal = Boxes.classOf(primitive);
    Field field = classOf(Type.getObjectType(literal.owner)).getField(literal.name);

    assertLinks(Boxes.box(primitive));
    assertLinks(Boxes.unbox(primitive));
    assertThat(Type.getDescriptor(field.getType())).isEqualTo(literal.desc);
    assertThat(field.get(null)).isEqualTo(classOf(primitive));
  }

  private static void assertLinks(MethodInsnNode call) throws ReflectiveOperationException {
    Class<?> owner = classOf(Type.getObjectType(call.owner));
    MethodType type = methodType(call.desc);
    assertThat(call.itf).as("is in an interface").isEqualTo(owner.isInterface());
    if (call.getOpcode() == Opcodes.INVOKESPECIAL) {
      assertThat(call.name).isEqualTo("<init>");
      assertThat(Type.getConstructorDescriptor(owner.getConstructor(type.parameterArray())))
          .isEqualTo(call.desc);
      return;
    }
    Method method = owner.getMethod(call.name, type.parameterArray());
    int onInstance = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    assertThat(Type.getMethodDescriptor(method)).isEqualTo(call.desc);
    assertThat(call.getOpcode())
        .isEqualTo(Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : onInstance);
  }

  private static Class<?> classOf(Type type) {
    return methodType(Type.getMethodDescriptor(type)).returnType();
  }

  private static MethodType methodType(String descriptor) {
    return MethodType.fromMethodDescriptorString(
        descriptor, RuntimeMethodTest.class.getClassLoader());
  }
}
