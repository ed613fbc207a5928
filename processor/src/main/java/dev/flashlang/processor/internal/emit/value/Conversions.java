package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Members;
import dev.flashlang.processor.internal.check.shape.ValueShape.Null;
import dev.flashlang.processor.internal.check.shape.ValueShape.Plain;
import dev.flashlang.processor.internal.check.shape.ValueShape.Slice;
import dev.flashlang.processor.internal.check.shape.ValueShape.Tally;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.EmittedNames;
import dev.flashlang.processor.internal.read.Boxes;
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
          || type.equals(EmittedNames.OBJECT)) {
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
    asm.call("static int Slices.length(int[])");
    asm.push(0);
    asm.op(Opcodes.SWAP);
  }

  /** Pushes a value as a column stores it. */
  public static void pushStored(Assembler asm, LoweredValue value) {
    value.push(asm);
    if (value.shape() instanceof Slice) {
      asm.call("static int[] Slices.toArray(int[], int, int)");
    }
  }

  /** Turns an entry of a column into the parts of the property's value. */
  static void fromStored(Assembler asm, PropertyField property) {
    switch (property.storage()) {
      case BYTE -> asm.op(Opcodes.I2B);
      case SHORT -> asm.op(Opcodes.I2S);
      case CHAR -> asm.op(Opcodes.I2C);
      case VERTICES -> widenToSlice(asm);
      case OBJECT -> asm.unbox(property.type());
      default -> {}
    }
  }

  /** Turns a stored primitive into its bits, and returns their type. */
  static String toBits(Assembler asm, Storage storage) {
    if (storage == Storage.FLOAT) {
      asm.call("static int Float.floatToRawIntBits(float)");
    } else if (storage == Storage.DOUBLE) {
      asm.call("static long Double.doubleToRawLongBits(double)");
    }
    return bitsType(storage);
  }

  /** Turns bits back into a stored primitive. */
  static void fromBits(Assembler asm, Storage storage) {
    if (storage == Storage.FLOAT) {
      asm.call("static float Float.intBitsToFloat(int)");
    } else if (storage == Storage.DOUBLE) {
      asm.call("static double Double.longBitsToDouble(long)");
    }
  }

  /** Returns the type in which a value travels as a message. */
  static String bitsType(Storage storage) {
    if (storage.isReference()) {
      return "Object";
    }
    return storage.element().getSize() == 2 ? "long" : "int";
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
              ? "int Frame.vertex(Object)"
              : to instanceof Slice
                  ? "int[] Frame.vertices(Object)"
                  : "Members Frame.members(Object)");
    } else {
      value.push(asm);
      asm.call("static int[] Slices.of(" + (value.shape() instanceof Vertex ? "int)" : "Members)"));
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
      asm.call("static int Intrinsics.present(int)");
    } else {
      asm.constant(shape.noun() + " is null");
      asm.call("static Object Objects.requireNonNull(Object, String)");
    }
    asm.op(Opcodes.POP);
  }
}
