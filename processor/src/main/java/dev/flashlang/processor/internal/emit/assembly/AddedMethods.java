package dev.flashlang.processor.internal.emit.assembly;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The methods that the compiler adds to a program's class. */
public final class AddedMethods {
  /** What their names start with. */
  public static final String PREFIX = "flash$";

  private final ClassNode program;
  private final Map<Object, MethodNode> known = new HashMap<>();
  private int count;

  public AddedMethods(ClassNode program) {
    this.program = program;
  }

  /**
   * Returns the method for {@code key}, and emits it if it is new. It holds the user's lines, so it
   * is not synthetic: coverage tools and debuggers would skip it.
   */
  public MethodNode define(
      Object key, String name, Type result, List<Type> parameters, Consumer<Assembler> body) {
    MethodNode method = known.get(key);
    if (method == null) {
      String unique = PREFIX + name.replaceAll("[<>]", "") + "$" + count++;
      var asm = new Assembler(unique, result, parameters);
      method = asm.method();
      known.put(key, method);
      add(asm, body);
    }
    return method;
  }

  /** Emits a synthetic method, which holds none of the user's code. */
  public MethodNode scaffold(
      String name, Type result, List<Type> parameters, Consumer<Assembler> body) {
    var asm = new Assembler(PREFIX + name, result, parameters);
    asm.method().access |= Opcodes.ACC_SYNTHETIC;
    add(asm, body);
    return asm.method();
  }

  public MethodInsnNode call(MethodNode method) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, program.name, method.name, method.desc);
  }

  /**
   * Returns the instruction that makes an object whose method {@code implemented} is {@code
   * method}.
   */
  public InvokeDynamicInsnNode reference(MethodNode method, RuntimeMethod implemented) {
    Handle declared = implemented.handle();
    return new InvokeDynamicInsnNode(
        declared.getName(),
        Type.getMethodDescriptor(Type.getObjectType(declared.getOwner())),
        RuntimeMethod.LAMBDA_METAFACTORY_METAFACTORY.handle(),
        Type.getMethodType(declared.getDesc()),
        new Handle(Opcodes.H_INVOKESTATIC, program.name, method.name, method.desc, false),
        Type.getMethodType(method.desc));
  }

  private void add(Assembler asm, Consumer<Assembler> body) {
    program.methods.add(asm.method());
    body.accept(asm);
    asm.finish();
  }
}
