package dev.flashlang.processor.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The classes around the one being compiled. Names are internal, such as {@code a/B$C}. */
public interface ClassSource {
  /**
   * Returns the bytes of a class. What is emitted may depend only on those of the same source file.
   * The race check asks for any class that an operator reaches.
   */
  Optional<byte[]> bytes(String name);

  /** Returns the header of any class that the input can see. */
  Optional<Header> header(String name);

  /** Returns the classes that are compiled together with the input, as far as they are known. */
  default Set<String> compiledTogether() {
    return Set.of();
  }

  /** Returns whether every class passes through the compiler before it runs, as with the agent. */
  default boolean rewritesEveryClass() {
    return false;
  }

  /**
   * The place of a class in the hierarchy.
   *
   * @param superName the superclass; {@code java/lang/Object} for an interface and for that class
   */
  record Header(String superName, boolean isInterface, List<String> interfaces) {}
}
