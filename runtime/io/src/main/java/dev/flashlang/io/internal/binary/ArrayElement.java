package dev.flashlang.io.internal.binary;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;

/**
 * The kinds of array in a file, and their bulk copies. A copy leaves the buffer's position as it
 * is.
 */
enum ArrayElement {
  BOOLEAN(boolean.class, 1),
  BYTE(byte.class, 1),
  CHAR(char.class, Character.BYTES),
  INT(int.class, Integer.BYTES),
  LONG(long.class, Long.BYTES),
  FLOAT(float.class, Float.BYTES),
  DOUBLE(double.class, Double.BYTES);

  final int bytes;
  private final Class<?> type;

  ArrayElement(Class<?> type, int bytes) {
    this.type = type;
    this.bytes = bytes;
  }

  Object newArray(int length) {
    return Array.newInstance(type, length);
  }

  void get(ByteBuffer from, Object array, int start, int count) {
    switch (this) {
      case BOOLEAN -> {
        for (int i = 0; i < count; i++) {
          ((boolean[]) array)[start + i] = from.get(from.position() + i) != 0;
        }
      }
      case BYTE -> from.get(from.position(), (byte[]) array, start, count);
      case CHAR -> from.asCharBuffer().get((char[]) array, start, count);
      case INT -> from.asIntBuffer().get((int[]) array, start, count);
      case LONG -> from.asLongBuffer().get((long[]) array, start, count);
      case FLOAT -> from.asFloatBuffer().get((float[]) array, start, count);
      case DOUBLE -> from.asDoubleBuffer().get((double[]) array, start, count);
    }
  }

  void put(ByteBuffer to, Object array, int start, int count) {
    switch (this) {
      case BOOLEAN -> {
        for (int i = 0; i < count; i++) {
          to.put(to.position() + i, (byte) (((boolean[]) array)[start + i] ? 1 : 0));
        }
      }
      case BYTE -> to.put(to.position(), (byte[]) array, start, count);
      case CHAR -> to.asCharBuffer().put((char[]) array, start, count);
      case INT -> to.asIntBuffer().put((int[]) array, start, count);
      case LONG -> to.asLongBuffer().put((long[]) array, start, count);
      case FLOAT -> to.asFloatBuffer().put((float[]) array, start, count);
      case DOUBLE -> to.asDoubleBuffer().put((double[]) array, start, count);
    }
  }
}
