package dev.flashlang.processor.internal.emit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Thrown where the folder for listings cannot be written. */
public final class DumpException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  /** Its message is the folder. */
  DumpException(Path folder, IOException cause) {
    super(folder.toString(), cause);
  }
}
