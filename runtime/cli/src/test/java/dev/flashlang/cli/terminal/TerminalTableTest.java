package dev.flashlang.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class TerminalTableTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final TerminalTable table =
      new TerminalTable(
          new Console(
              InputStream.nullInputStream(), out, out, new ScreenSettings(true, false, false, 30)),
          9);

  @Test
  void alignsNumbersAtThePointAndCountsWideCharactersTwice() {
    table.header("city", "share");
    table.row("東京", 1.0 / 3);
    table.row("Oslo", 1234567.8);
    table.row("Rome", 0.00001234);
    table.row("Bern", 1e-12);
    table.row(null, 2.0);
    table.print();

    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            city              share
            ----  -----------------
            東京        0.333333
            Oslo  1234568
            Rome        0.00001234
            Bern        1.00000e-12
                        2
            """);
  }

  @Test
  void cutsTextAndNeverANumberToFit() {
    table.row(Long.MAX_VALUE, "a name that goes on and on");
    table.print();

    assertThat(out.toString(UTF_8)).isEqualTo("9223372036854775807  a name...\n");
  }
}
