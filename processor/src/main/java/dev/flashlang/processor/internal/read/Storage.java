package dev.flashlang.processor.internal.read;

import org.objectweb.asm.Type;

/** How a value is stored in a column. The names are those of the runtime's {@code ValueType}. */
public enum Storage {
  BOOLEAN(Type.BOOLEAN_TYPE),
  BYTE(Type.INT_TYPE),
  SHORT(Type.INT_TYPE),
  CHAR(Type.INT_TYPE),
  INT(Type.INT_TYPE),
  LONG(Type.LONG_TYPE),
  FLOAT(Type.FLOAT_TYPE),
  DOUBLE(Type.DOUBLE_TYPE),
  VERTEX(Type.INT_TYPE),
  VERTICES(Type.getType("[I")),
  OBJECT(Type.getObjectType(ApiNames.OBJECT));

  private final String descriptor;

  Storage(Type element) {
    this.descriptor = element.getDescriptor();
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
    return Type.getType(descriptor);
  }

  /** Returns the type of the column. */
  public Type array() {
    return Type.getType("[" + descriptor);
  }

  /** Returns whether an entry is a reference. */
  public boolean isReference() {
    return this == VERTICES || this == OBJECT;
  }
}
