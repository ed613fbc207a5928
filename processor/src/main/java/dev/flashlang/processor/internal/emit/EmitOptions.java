package dev.flashlang.processor.internal.emit;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a program is written.
 *
 * @param optimize whether operators are fused, and the other optimisations are on
 * @param verify whether the types of the emitted code are checked before it is written
 * @param dumpFolder where a listing of each emitted class goes, if anywhere
 */
public record EmitOptions(boolean optimize, boolean verify, @Nullable Path dumpFolder) {
  /** For a build that gives no option. */
  public static final EmitOptions DEFAULT = new EmitOptions(true, false, null);
}
