package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Turns values from one shape into another. */
public final class Conversions {
  private Conversions() {}

  /** Returns {@code value} in another shape, and checks it for null if that shape has none. */
  public static LoweredValue convert(OperatorContext context, LoweredValue value, ValueShape to) {
    Assembler asm = context.asm();
    ValueShape from = value.shape();
    LoweredValue result = new LoweredValue(to, value.parts());
    if (from instanceof Plain plain && to instanceof Plain wanted) {
      Type type = wanted.type();
      if (!Boxes.isReference(type)
          || type.equals(plain.type())
          || type.equals(RuntimeType.OBJECT.type())) {
        return result;
      }
      value.push(asm);
      asm.unbox(type);
      return LoweredValue.save(asm, to);
    }
    if (from.getClass() != to.getClass()) {
      pushAs(context, value, to);
      result = LoweredValue.save(asm, to);
    }
    boolean mayBeNull = !from.isPresent() || from.getClass() != to.getClass();
    if (mayBeNull && to.isLowered() && to.isPresent()) {
      checkPresent(asm, result);
    }
    return result;
  }

  /** Pushes the parts of {@code null} in a shape. */
  public static void pushNull(Assembler asm, ValueShape shape) {
    if (shape instanceof Vertex) {
      asm.push(-1);
    } else {
      LoweredValue.layout(shape).forEach(asm::zero);
    }
  }

  /** Completes the list of the whole array that is on the stack. */
  public static void widenToSlice(Assembler asm) {
    asm.op(Opcodes.DUP);
    asm.call(RuntimeMethod.SLICES_LENGTH);
    asm.push(0);
    asm.op(Opcodes.SWAP);
  }

  /** Pushes a value as a column stores it. */
  public static void pushStored(Assembler asm, LoweredValue value) {
    value.push(asm);
    if (value.shape() instanceof Slice) {
      asm.call(RuntimeMethod.SLICES_TO_ARRAY);
    }
  }

  /** Turns an entry of a column into the parts of the property's value. */
  static void fromStored(Assembler asm, PropertyField property) {
    Storage storage = property.storage();
    asm.convert(storage.narrowing());
    if (storage.form() == Storage.Form.VERTICES) {
      widenToSlice(asm);
    } else if (storage.isUserObject()) {
      asm.unbox(property.type());
    }
  }

  /**
   * Emits {@code outbox.send(target, bits)}, with the outbox, the target and a stored value on the
   * stack.
   */
  static void send(Assembler asm, Storage storage) {
    asm.add(storage.encoding().toBits());
    asm.call(storage.encoding().send());
  }

  private static void pushAs(OperatorContext context, LoweredValue value, ValueShape to) {
    Assembler asm = context.asm();
    if (value.shape() instanceof Null) {
      pushNull(asm, to);
      return;
    }
    if (value.shape() instanceof Plain) {
      asm.load(context.frame(), value.main());
      asm.call(
          to instanceof Vertex
              ? RuntimeMethod.FRAME_VERTEX
              : to instanceof Slice ? RuntimeMethod.FRAME_VERTICES : RuntimeMethod.FRAME_MEMBERS);
    } else {
      value.push(asm);
      asm.call(
          value.shape() instanceof Vertex
              ? RuntimeMethod.SLICES_OF_VERTEX
              : RuntimeMethod.SLICES_OF_MEMBERS);
    }
    if (to instanceof Slice) {
      widenToSlice(asm);
    }
  }

  private static void checkPresent(Assembler asm, LoweredValue value) {
    ValueShape shape = value.shape();
    if (shape instanceof Members || shape instanceof Tally) {
      return; // these are objects, and the JVM checks them when they are used
    }
    asm.load(value.main());
    if (shape instanceof Vertex) {
      asm.call(RuntimeMethod.INTRINSICS_PRESENT);
    } else {
      asm.constant(shape.noun() + " is null");
      asm.call(RuntimeMethod.OBJECTS_REQUIRE_NON_NULL_OR_SAY);
    }
    asm.op(Opcodes.POP);
  }
}
