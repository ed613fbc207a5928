package dev.flashlang.processor.internal.emit.body;

import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Helpers that keep a method of their own. It takes the parts of the arguments and then the frame,
 * returns the first part of the result, and leaves the others in the workspace.
 */
final class HelperWriter {
  private HelperWriter() {}

  /** Emits a call, which leaves all parts of the result on the stack. */
  static void call(OperatorContext context, Body body, List<LoweredValue> arguments) {
    List<Type> result =
        body.result() == null ? List.of() : LoweredValue.layout(body.result().shape());
    invoke(
        context,
        body,
        body.code().method().name,
        result.isEmpty() ? Type.VOID_TYPE : result.get(0),
        arguments,
        (inner, parameters) -> write(inner, body, parameters));
    for (int i = 1; i < result.size(); i++) {
      pushPlace(context, result, i);
      if (Boxes.isReference(result.get(i))) {
        context.asm().op(Opcodes.AALOAD);
        context.asm().unbox(result.get(i));
      } else {
        context.asm().op(Opcodes.IALOAD);
      }
    }
  }

  /** Calls the method that {@code emitter} writes for {@code key} and this operator's wiring. */
  static void invoke(
      OperatorContext context,
      Object key,
      String name,
      Type result,
      List<LoweredValue> arguments,
      BiConsumer<OperatorContext, List<LoweredValue>> emitter) {
    List<ValueShape> shapes = arguments.stream().map(LoweredValue::shape).toList();
    var types = new ArrayList<Type>();
    shapes.forEach(shape -> types.addAll(LoweredValue.layout(shape)));
    types.add(RuntimeType.FRAME.type());
    AddedMethods methods = context.methods();
    int line = context.asm().line();
    MethodNode method =
        methods.define(
            List.of(key, shapes, context.writeTargets()),
            name,
            result,
            types,
            asm -> {
              Register frame = asm.parameters().get(types.size() - 1);
              asm.line(line);
              emitter.accept(
                  new OperatorContext(asm, frame, context.writeTargets(), methods),
                  LoweredValue.split(asm.parameters(), shapes));
            });
    arguments.forEach(argument -> argument.push(context.asm()));
    context.asm().load(context.frame());
    context.asm().add(methods.call(method));
  }

  private static void write(OperatorContext context, Body body, List<LoweredValue> parameters) {
    Assembler asm = context.asm();
    asm.line(body.code().line(body.instructions().iterator().next().node()));
    if (body.isRecursive()) {
      context.poll();
    }
    LoweredValue result = BodyWriter.inline(context, body, parameters);
    if (result == null) {
      asm.op(Opcodes.RETURN);
      return;
    }
    List<Type> types = LoweredValue.layout(result.shape());
    for (int i = 1; i < types.size(); i++) {
      pushPlace(context, types, i);
      asm.load(result.parts().get(i));
      asm.op(types.get(i).getOpcode(Opcodes.IASTORE));
    }
    asm.load(result.main());
    asm.op(types.get(0).getOpcode(Opcodes.IRETURN));
  }

  /** Pushes the array and the index where a further part of a result waits. */
  private static void pushPlace(OperatorContext context, List<Type> types, int part) {
    Assembler asm = context.asm();
    boolean isObject = Boxes.isReference(types.get(part));
    asm.load(context.workspace());
    asm.call(
        isObject
            ? RuntimeMethod.WORKSPACE_RETURNED_OBJECTS
            : RuntimeMethod.WORKSPACE_RETURNED_INTS);
    asm.push(
        (int)
            types.subList(1, part).stream()
                .filter(type -> Boxes.isReference(type) == isObject)
                .count());
  }
}
