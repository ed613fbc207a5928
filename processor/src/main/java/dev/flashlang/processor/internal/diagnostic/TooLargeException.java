package dev.flashlang.processor.internal.diagnostic;

/** Thrown where the compiled form of a program would pass a limit of the JVM. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
