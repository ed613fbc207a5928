package dev.flashlang.processor.internal.read;

import java.util.List;
import java.util.Optional;

/** The classes around the one being compiled. Names are internal, such as {@code a/B$C}. */
public interface ClassSource {
  /** Returns the bytes of a class. The compiler asks for those in the nest of its input. */
  Optional<byte[]> bytes(String name);

  /** Returns the header of any class that the input can see. */
  Optional<Header> header(String name);

  /**
   * The place of a class in the hierarchy.
   *
   * @param superName the superclass; {@code java/lang/Object} for an interface and for that class
   */
  record Header(String superName, boolean isInterface, List<String> interfaces) {}
}
