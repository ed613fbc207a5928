package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;

/**
 * Notices keys that are more often a slip than a vertex: a few words among integers, such as Total,
 * and integers that a spreadsheet has formatted, such as 12.0.
 */
final class StrayKeyDetector {
  private long integers;
  private long texts;
  private boolean formatted;
  private Runnable notice = () -> {};

  void integer() {
    integers++;
  }

  void text(String key, InputFile file, long line) {
    if (texts++ == 0) {
      formatted = NumberSyntax.isNumber(key) && !key.chars().allMatch(Character::isDigit);
      String text = Text.quote(key) + " is no plain integer, so all keys count as text";
      notice = () -> file.notice(line, text);
    }
  }

  void report() {
    if (formatted || integers > texts) {
      notice.run();
    }
  }
}
