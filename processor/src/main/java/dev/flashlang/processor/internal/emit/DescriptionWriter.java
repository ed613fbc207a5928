package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.kernel.DispatcherWriter;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Emits {@code flash$describe()}, which builds the runtime's {@code Program}, and puts {@code
 * Programs.register(P.class, 3, P::flash$describe)} at the start of the static initialiser.
 */
final class DescriptionWriter {
  static final String NAME = "describe";

  /** The version of the kernel interface that the emitted code needs. */
  private static final int VERSION = 3;

  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_CONSTANT = 20_000;

  private final Unit unit;
  private final AddedMethods methods;
  private final ChainWriter chains;

  DescriptionWriter(Unit unit, AddedMethods methods, ChainWriter chains) {
    this.unit = unit;
    this.methods = methods;
    this.chains = chains;
  }

  void write() {
    MethodNode describe =
        methods.scaffold(NAME, RuntimeType.PROGRAM.type(), List.of(), this::describe);
    Assembler asm = Assembler.fragment();
    asm.constant(Type.getObjectType(unit.name()));
    asm.push(VERSION);
    asm.add(methods.reference(describe, RuntimeMethod.SUPPLIER_GET));
    asm.call(RuntimeMethod.PROGRAMS_REGISTER);
    initialiser().instructions.insert(asm.finish());
  }

  private MethodNode initialiser() {
    for (MethodNode method : unit.main().methods) {
      if (method.name.equals("<clinit>")) {
        return method;
      }
    }
    var initialiser = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    initialiser.visitInsn(Opcodes.RETURN);
    unit.main().methods.add(initialiser);
    return initialiser;
  }

  private void describe(Assembler asm) {
    asm.construct(
        RuntimeMethod.NEW_PROGRAM,
        () -> {
          ChainWriter.list(asm, unit.owners(), owner -> asm.constant(Type.getObjectType(owner)));
          ChainWriter.list(asm, unit.properties(), property -> property(asm, property));
          ChainWriter.list(asm, chains.chains(), chain -> asm.add(methods.call(chain)));
          text(asm, chains.plan());
          reference(asm, chains.kernelDispatcher(), RuntimeMethod.PROGRAM_KERNELS_RUN);
          reference(asm, chains.combinerDispatcher(), RuntimeMethod.PROGRAM_COMBINERS_COMBINE);
          reference(asm, DispatcherWriter.factory(methods, unit), RuntimeMethod.INT_FUNCTION_APPLY);
          reference(asm, DispatcherWriter.getter(methods, unit), RuntimeMethod.PROGRAM_GETTER_GET);
          reference(asm, DispatcherWriter.setter(methods, unit), RuntimeMethod.PROGRAM_SETTER_SET);
        });
    asm.op(Opcodes.ARETURN);
  }

  private void reference(Assembler asm, MethodNode method, RuntimeMethod implemented) {
    asm.add(methods.reference(method, implemented));
  }

  private void property(Assembler asm, PropertyField property) {
    asm.construct(
        RuntimeMethod.NEW_PROPERTY,
        () -> {
          asm.constant(property.name());
          asm.push(property.owner());
          asm.enumConstant(property.storage());
          asm.push(property.isPublic() ? 1 : 0);
          asm.constant(property.column());
          Type type = property.type();
          if (!property.isStatic() || Boxes.isReference(type)) {
            asm.constant(property.isStatic() ? type : null);
          } else {
            asm.add(Boxes.classOf(type));
          }
          asm.constant(property.fallback());
          asm.enumConstant(chains.layouts().of(property));
        });
  }

  private static void text(Assembler asm, String text) {
    asm.constant(text.substring(0, Math.min(text.length(), LONGEST_CONSTANT)));
    if (text.length() > LONGEST_CONSTANT) {
      text(asm, text.substring(LONGEST_CONSTANT));
      asm.call(RuntimeMethod.STRING_CONCAT);
    }
  }
}
