package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The switches through which an engine reaches a program's private code without reflection. */
public final class DispatcherWriter {
  private static final Type INT = Type.INT_TYPE;

  private DispatcherWriter() {}

  /** Emits {@code name(int number, parameters...)}, which calls that one of {@code targets}. */
  public static MethodNode byNumber(
      AddedMethods methods,
      String name,
      Type result,
      List<Type> parameters,
      List<MethodNode> targets) {
    return methods.scaffold(
        name,
        result,
        Stream.concat(Stream.of(INT), parameters.stream()).toList(),
        asm ->
            asm.dispatch(
                asm.parameters().get(0),
                targets.size(),
                number -> {
                  asm.load(asm.parameters().subList(1, parameters.size() + 1));
                  asm.add(methods.call(targets.get(number)));
                  asm.op(result.getOpcode(Opcodes.IRETURN));
                }));
  }

  /** Emits {@code Object make(int owner)}. */
  public static MethodNode factory(AddedMethods methods, Unit unit) {
    return methods.scaffold(
        "make",
        RuntimeType.OBJECT.type(),
        List.of(INT),
        asm ->
            asm.dispatch(
                asm.parameters().get(0),
                unit.owners().size(),
                number -> {
                  String owner = unit.owners().get(number);
                  asm.add(new TypeInsnNode(Opcodes.NEW, owner));
                  asm.op(Opcodes.DUP);
                  asm.add(new MethodInsnNode(Opcodes.INVOKESPECIAL, owner, "<init>", "()V"));
                  asm.op(Opcodes.ARETURN);
                }));
  }

  /** Emits {@code Object get(Object instance, int property)}. */
  public static MethodNode getter(AddedMethods methods, Unit unit) {
    return methods.scaffold(
        "get",
        RuntimeType.OBJECT.type(),
        List.of(RuntimeType.OBJECT.type(), INT),
        asm ->
            forEachField(
                asm,
                unit,
                Opcodes.GETFIELD,
                field -> {
                  asm.add(field);
                  asm.box(Type.getType(field.desc));
                  asm.op(Opcodes.ARETURN);
                }));
  }

  /** Emits {@code void set(Object instance, int property, Object value)}. */
  public static MethodNode setter(AddedMethods methods, Unit unit) {
    return methods.scaffold(
        "set",
        Type.VOID_TYPE,
        List.of(RuntimeType.OBJECT.type(), INT, RuntimeType.OBJECT.type()),
        asm ->
            forEachField(
                asm,
                unit,
                Opcodes.PUTFIELD,
                field -> {
                  asm.load(asm.parameters().get(2));
                  asm.unbox(Type.getType(field.desc));
                  asm.add(field);
                  asm.op(Opcodes.RETURN);
                }));
  }

  /** Emits a case for each property, which starts with the instance on the stack. */
  private static void forEachField(
      Assembler asm, Unit unit, int opcode, Consumer<FieldInsnNode> access) {
    asm.dispatch(
        asm.parameters().get(1),
        unit.properties().size(),
        number -> {
          PropertyField property = unit.properties().get(number);
          String owner = unit.owners().get(property.owner());
          asm.load(asm.parameters().get(0));
          asm.unbox(Type.getObjectType(owner));
          access.accept(
              new FieldInsnNode(opcode, owner, property.name(), property.type().getDescriptor()));
        });
  }
}
