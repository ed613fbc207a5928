package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;

/**
 * All that the compiler knows about each way of storing a property in a column. The names are those
 * of the runtime's {@code ValueType}.
 */
public enum Storage implements RuntimeConstant {
  BOOLEAN("Z", Form.PLAIN, Encoding.INT, Opcodes.NOP),
  BYTE("I", Form.PLAIN, Encoding.INT, Opcodes.I2B),
  SHORT("I", Form.PLAIN, Encoding.INT, Opcodes.I2S),
  CHAR("I", Form.PLAIN, Encoding.INT, Opcodes.I2C),
  INT("I", Form.PLAIN, Encoding.INT, Opcodes.NOP),
  LONG("J", Form.PLAIN, Encoding.LONG, Opcodes.NOP),
  FLOAT("F", Form.PLAIN, Encoding.FLOAT, Opcodes.NOP),
  DOUBLE("D", Form.PLAIN, Encoding.DOUBLE, Opcodes.NOP),
  VERTEX("I", Form.VERTEX, Encoding.INT, Opcodes.NOP),
  VERTICES("[I", Form.VERTICES, Encoding.REFERENCE, Opcodes.NOP),
  OBJECT("Ljava/lang/Object;", Form.PLAIN, Encoding.REFERENCE, Opcodes.NOP);

  /** What a stored value is inside an operator. */
  public enum Form {
    /** A primitive or an ordinary object, as in the source. */
    PLAIN,
    /** The index of a vertex. */
    VERTEX,
    /** A range of an array of indexes. */
    VERTICES
  }

  /** How a stored value passes through the kernel interface, which has methods for few types. */
  public enum Encoding {
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    REFERENCE;

    /** Returns the code that turns a value into the bits in which it travels as a message. */
    public InsnList toBits() {
      return switch (this) {
        case INT, LONG, REFERENCE -> new InsnList();
        case FLOAT -> calls(RuntimeMethod.FLOAT_TO_RAW_INT_BITS);
        case DOUBLE -> calls(RuntimeMethod.DOUBLE_TO_RAW_LONG_BITS);
      };
    }

    /** Returns the code that undoes {@link #toBits}. */
    public InsnList fromBits() {
      return switch (this) {
        case INT, LONG, REFERENCE -> new InsnList();
        case FLOAT -> calls(RuntimeMethod.INT_BITS_TO_FLOAT);
        case DOUBLE -> calls(RuntimeMethod.LONG_BITS_TO_DOUBLE);
      };
    }

    /** Returns the code that replaces any NaN by Java's standard one. */
    public InsnList toStandardNan() {
      return switch (this) {
        case INT, LONG, REFERENCE -> new InsnList();
        case FLOAT -> calls(RuntimeMethod.FLOAT_TO_INT_BITS, RuntimeMethod.INT_BITS_TO_FLOAT);
        case DOUBLE -> calls(RuntimeMethod.DOUBLE_TO_LONG_BITS, RuntimeMethod.LONG_BITS_TO_DOUBLE);
      };
    }

    /** Returns whether the bits are an {@code int}, and not a {@code long} or a reference. */
    public boolean hasIntBits() {
      return send() == RuntimeMethod.OUTBOX_SEND_INT;
    }

    /** Returns the method of an outbox that takes the bits. */
    public RuntimeMethod send() {
      return switch (this) {
        case INT, FLOAT -> RuntimeMethod.OUTBOX_SEND_INT;
        case LONG, DOUBLE -> RuntimeMethod.OUTBOX_SEND_LONG;
        case REFERENCE -> RuntimeMethod.OUTBOX_SEND_OBJECT;
      };
    }

    /** Returns the array in which a kernel hands over keys, columns and terms. */
    public RuntimeType resultArray() {
      return switch (this) {
        case INT, LONG -> RuntimeType.LONG_ARRAY;
        case FLOAT, DOUBLE -> RuntimeType.DOUBLE_ARRAY;
        case REFERENCE -> RuntimeType.OBJECT_ARRAY;
      };
    }

    /** Returns the opcode that widens a value for {@link #resultArray}, or {@code NOP}. */
    public int widening() {
      return switch (this) {
        case INT -> Opcodes.I2L;
        case FLOAT -> Opcodes.F2D;
        case LONG, DOUBLE, REFERENCE -> Opcodes.NOP;
      };
    }

    private static InsnList calls(RuntimeMethod... methods) {
      var code = new InsnList();
      for (RuntimeMethod method : methods) {
        code.add(method.call());
      }
      return code;
    }
  }

  private final String elementDescriptor;
  private final Form form;
  private final Encoding encoding;
  private final int narrowing;

  Storage(String elementDescriptor, Form form, Encoding encoding, int narrowing) {
    this.elementDescriptor = elementDescriptor;
    this.form = form;
    this.encoding = encoding;
    this.narrowing = narrowing;
  }

  /** Returns the storage of a field of {@code program}, or of one of its edge classes. */
  static Storage ofField(Type type, String program) {
    if (type.equals(Type.getObjectType(program))) {
      return VERTEX;
    }
    return type.equals(Type.getObjectType(ApiNames.VERTICES)) ? VERTICES : ofPlain(type);
  }

  /** Returns the storage of a primitive or an ordinary object. */
  public static Storage ofPlain(Type type) {
    return switch (type.getSort()) {
      case Type.BOOLEAN -> BOOLEAN;
      case Type.BYTE -> BYTE;
      case Type.SHORT -> SHORT;
      case Type.CHAR -> CHAR;
      case Type.INT -> INT;
      case Type.LONG -> LONG;
      case Type.FLOAT -> FLOAT;
      case Type.DOUBLE -> DOUBLE;
      default -> OBJECT;
    };
  }

  /** Returns the type of one entry of the column. */
  public Type element() {
    return Type.getType(elementDescriptor);
  }

  /** Returns the type of the column. */
  public Type array() {
    return Type.getType("[" + elementDescriptor);
  }

  public Form form() {
    return form;
  }

  public Encoding encoding() {
    return encoding;
  }

  /**
   * Returns the opcode that cuts an entry to the property's range, which a sum may have left, or
   * {@code NOP}.
   */
  public int narrowing() {
    return narrowing;
  }

  /** Returns whether an entry is a reference. */
  public boolean isReference() {
    return encoding == Encoding.REFERENCE;
  }

  /** Returns whether an entry is an object of the user's, whose methods may run any code. */
  public boolean isUserObject() {
    return isReference() && form == Form.PLAIN;
  }

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.VALUE_TYPE;
  }

  @Override
  public String runtimeName() {
    return name();
  }
}
