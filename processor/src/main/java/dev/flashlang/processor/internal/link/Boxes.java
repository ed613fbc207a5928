package dev.flashlang.processor.internal.link;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Java's conversions between primitives and their boxes. */
public final class Boxes {
  private static final Map<String, Type> PRIMITIVES =
      Map.of(
          "java/lang/Boolean", Type.BOOLEAN_TYPE,
          "java/lang/Byte", Type.BYTE_TYPE,
          "java/lang/Short", Type.SHORT_TYPE,
          "java/lang/Character", Type.CHAR_TYPE,
          "java/lang/Integer", Type.INT_TYPE,
          "java/lang/Long", Type.LONG_TYPE,
          "java/lang/Float", Type.FLOAT_TYPE,
          "java/lang/Double", Type.DOUBLE_TYPE);

  private Boxes() {}

  /** Returns whether {@code type} is a class or an array. */
  public static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  /** Returns the box of a primitive, or the type itself. */
  public static Type boxOf(Type type) {
    return PRIMITIVES.entrySet().stream()
        .filter(entry -> entry.getValue().equals(type))
        .map(entry -> Type.getObjectType(entry.getKey()))
        .findAny()
        .orElse(type);
  }

  /** Returns the primitive of a box, or {@code null} for any other type. */
  public static @Nullable Type primitiveOf(Type type) {
    return type.getSort() == Type.OBJECT ? PRIMITIVES.get(type.getInternalName()) : null;
  }

  /** Returns the call that boxes a primitive. */
  public static MethodInsnNode box(Type primitive) {
    Type box = boxOf(primitive);
    String descriptor = Type.getMethodDescriptor(box, primitive);
    return new MethodInsnNode(Opcodes.INVOKESTATIC, box.getInternalName(), "valueOf", descriptor);
  }

  /** Returns the call that takes a primitive out of its box. */
  public static MethodInsnNode unbox(Type primitive) {
    return new MethodInsnNode(
        Opcodes.INVOKEVIRTUAL,
        boxOf(primitive).getInternalName(),
        primitive.getClassName() + "Value",
        Type.getMethodDescriptor(primitive));
  }

  /** Returns the instruction that pushes a primitive's class, as {@code int.class} does. */
  public static FieldInsnNode classOf(Type primitive) {
    return new FieldInsnNode(
        Opcodes.GETSTATIC, boxOf(primitive).getInternalName(), "TYPE", "Ljava/lang/Class;");
  }

  /** Returns the primitive that {@code instruction} boxes, if it does. */
  public static @Nullable Type boxedBy(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && call.name.equals("valueOf")) {
      Type primitive = PRIMITIVES.get(call.owner);
      return primitive != null && call.desc.equals(box(primitive).desc) ? primitive : null;
    }
    return null;
  }

  /** Returns whether {@code instruction} takes a primitive out of its box. */
  public static boolean unboxes(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        && PRIMITIVES.containsKey(call.owner)
        && call.name.equals(unbox(PRIMITIVES.get(call.owner)).name);
  }

  /** Returns the opcode that pushes Java's default value of a type. */
  public static int zero(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Opcodes.LCONST_0;
      case Type.FLOAT -> Opcodes.FCONST_0;
      case Type.DOUBLE -> Opcodes.DCONST_0;
      case Type.ARRAY, Type.OBJECT -> Opcodes.ACONST_NULL;
      default -> Opcodes.ICONST_0;
    };
  }

  /** Returns the opcode that widens one primitive to another, or {@code NOP}. */
  public static int widening(Type from, Type to) {
    return switch (to.getSort()) {
      case Type.LONG -> from.getSort() == Type.LONG ? Opcodes.NOP : Opcodes.I2L;
      case Type.FLOAT ->
          switch (from.getSort()) {
            case Type.FLOAT -> Opcodes.NOP;
            case Type.LONG -> Opcodes.L2F;
            default -> Opcodes.I2F;
          };
      case Type.DOUBLE ->
          switch (from.getSort()) {
            case Type.DOUBLE -> Opcodes.NOP;
            case Type.FLOAT -> Opcodes.F2D;
            case Type.LONG -> Opcodes.L2D;
            default -> Opcodes.I2D;
          };
      default -> Opcodes.NOP;
    };
  }
}
