package dev.flashlang.processor.internal.emit.kernel;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.body.BodyWriter;
import dev.flashlang.processor.internal.emit.value.Conversions;
import dev.flashlang.processor.internal.emit.value.LoweredValue;
import dev.flashlang.processor.internal.emit.value.OperatorContext;
import dev.flashlang.processor.internal.emit.value.WriteTargets;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.plan.Layouts;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.read.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** The functions given to {@code reduce}, as the engine calls them: on boxed messages. */
public final class CombinerWriter {
  private static final List<Type> PARAMETERS =
      List.of(RuntimeType.OBJECT.type(), RuntimeType.OBJECT.type(), RuntimeType.FRAME.type());

  private final AddedMethods methods;
  private final Layouts layouts;
  private final List<MethodNode> written = new ArrayList<>();

  public CombinerWriter(AddedMethods methods, Layouts layouts) {
    this.layouts = layouts;
    this.methods = methods;
  }

  /** Emits the combiner of a delivery, and returns its number; -1 if it has none. */
  public int add(PlannedDelivery delivery) {
    AnalysedFunction function = delivery.send() == null ? null : delivery.send().combiner();
    if (function == null) {
      return -1;
    }
    Storage storage = delivery.property().storage();
    MethodNode method =
        methods.define(
            List.of(function, storage),
            "reduce",
            RuntimeType.OBJECT.type(),
            PARAMETERS,
            asm -> write(asm, function, storage));
    return number(method);
  }

  /** Emits the casts around a {@code reduce}, and returns their number; -1 if it needs none. */
  public int addConverter(PlannedDelivery delivery) {
    Lowering.Send send = delivery.send();
    if (send == null || send.combiner() == null || send.numericCasts().isEmpty()) {
      return -1;
    }
    return number(
        methods.define(
            send,
            "convert",
            RuntimeType.OBJECT.type(),
            PARAMETERS,
            asm -> {
              asm.load(asm.parameters().get(0));
              send.conversions().forEach(conversion -> asm.add(conversion.clone(Map.of())));
              asm.box(send.property().type());
              asm.op(Opcodes.ARETURN);
            }));
  }

  /** Emits the method that picks a combiner by its number. */
  public MethodNode dispatcher() {
    return DispatcherWriter.byNumber(
        methods, "combine", RuntimeType.OBJECT.type(), PARAMETERS, written);
  }

  private int number(MethodNode method) {
    if (!written.contains(method)) {
      written.add(method);
    }
    return written.indexOf(method);
  }

  private void write(Assembler asm, AnalysedFunction function, Storage storage) {
    var context =
        new OperatorContext(asm, asm.parameters().get(2), WriteTargets.none(layouts), methods);
    ValueShape shape =
        switch (storage.form()) {
          case VERTEX -> Vertex.ANY;
          case VERTICES -> Slice.ANY;
          case PLAIN -> Plain.of(RuntimeType.OBJECT.type());
        };
    Type type = LoweredValue.layout(shape).get(0);
    var operands = new LoweredValue[2];
    for (int i = 0; i < operands.length; i++) {
      asm.load(asm.parameters().get(i));
      asm.unbox(type);
      if (shape instanceof Slice) {
        Conversions.widenToSlice(asm);
      }
      operands[i] = LoweredValue.save(asm, shape);
    }
    LoweredValue closure = context.rebuild(function.closure(), null);
    LoweredValue result =
        Objects.requireNonNull(BodyWriter.apply(context, closure, function.body(), operands));
    Conversions.pushStored(asm, Conversions.convert(context, result, shape));
    asm.box(type);
    asm.op(Opcodes.ARETURN);
  }
}
