package dev.flashlang.io.internal.binary;

import java.io.IOException;

/** A {@code .flash} file cannot be trusted. The message gives the cause, but not the file. */
public final class DamagedFileException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedFileException(String cause) {
    super(cause);
  }

  static DamagedFileException damaged(String detail) {
    return new DamagedFileException("the file is damaged: " + detail);
  }

  static DamagedFileException unknownCode(int code) {
    return damaged("it has an unknown code, " + code);
  }

  static DamagedFileException truncated(long found, long promised) {
    return new DamagedFileException(
        "the file is truncated: it has " + found + " of its " + promised + " bytes");
  }
}
