package dev.flashlang.processor.internal.emit.assembly;

import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Reads types and method signatures as Java spells them, so that generators stay legible. */
public final class EmittedNames {
  public static final String PREFIX = "flash$";
  public static final Type OBJECT = Type.getType(Object.class);
  public static final Type INTS = Type.getType(int[].class);
  public static final Type FRAME = type("Frame");
  public static final Type SEGMENT = type("Segment");

  private EmittedNames() {}

  /** Returns a type by its simple name. A class of no other package is the kernel interface's. */
  public static Type type(String name) {
    if (name.endsWith("[]")) {
      return Type.getType("[" + type(name.substring(0, name.length() - 2)).getDescriptor());
    }
    return switch (name) {
      case "void" -> Type.VOID_TYPE;
      case "boolean" -> Type.BOOLEAN_TYPE;
      case "int" -> Type.INT_TYPE;
      case "long" -> Type.LONG_TYPE;
      case "float" -> Type.FLOAT_TYPE;
      case "double" -> Type.DOUBLE_TYPE;
      case "Object",
          "String",
          "Class",
          "Math",
          "Integer",
          "Long",
          "Float",
          "Double",
          "IllegalArgumentException" ->
          Type.getObjectType("java/lang/" + name);
      case "List", "Objects" -> Type.getObjectType("java/util/" + name);
      case "Supplier", "IntFunction" -> Type.getObjectType("java/util/function/" + name);
      case "Sink", "VertexSet" -> Type.getObjectType("dev/flashlang/" + name);
      default -> Type.getObjectType("dev/flashlang/kernel/" + name.replace('.', '$'));
    };
  }

  /** Returns the call of a method such as {@code static int Slices.length(int[])}. */
  public static MethodInsnNode call(String signature) {
    boolean isStatic = signature.startsWith("static ");
    String[] words = signature.substring(isStatic ? "static ".length() : 0).split("[ (),]+", 0);
    int dot = words[1].lastIndexOf('.');
    String owner = words[1].substring(0, dot);
    String name = words[1].substring(dot + 1);
    Type[] parameters = Stream.of(words).skip(2).map(EmittedNames::type).toArray(Type[]::new);
    int opcode = name.equals("<init>") ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL;
    return new MethodInsnNode(
        isStatic ? Opcodes.INVOKESTATIC : opcode,
        type(owner).getInternalName(),
        name,
        Type.getMethodDescriptor(type(words[0]), parameters),
        owner.equals("List"));
  }
}
