package dev.flashlang.processor.internal.standalone;

import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.diagnostic.Finding;
import java.util.Locale;

/** Prints findings in javac's shape, which IDEs turn into links. */
final class FindingFormat {
  private FindingFormat() {}

  /** Formats a finding of the class file {@code bytes}. */
  static String format(Finding finding, byte[] bytes) {
    int line = finding.site().line();
    return ClassFiles.sourcePath(bytes)
        + (line > 0 ? ":" + line : "")
        + ": "
        + finding.problem().severity().name().toLowerCase(Locale.ROOT)
        + ": "
        + finding.message().replace("\n", "\n  ");
  }
}
