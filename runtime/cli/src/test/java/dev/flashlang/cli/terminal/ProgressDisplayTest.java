package dev.flashlang.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private final StatusLine status = new StatusLine(new PrintStream(terminal, true, UTF_8), 80);

  @Test
  void loadShowsABarAndItsRate() {
    var progress = new ProgressDisplay("loading a.txt", status);
    progress.loaded(10 << 20, 40 << 20);

    assertThat(progress.line(2))
        .isEqualTo("loading a.txt  [#####---------------] 25%  5.0 MiB/s  2.0 s");
  }

  @Test
  void runShowsItsRoundsAndFrontier() {
    var progress = new ProgressDisplay("running bfs", status);
    progress.ran(30, 12_345);
    progress.ran(30, 0);

    assertThat(progress.line(4))
        .isEqualTo("running bfs  round 30  7.5 rounds/s  12,345 vertices  4.0 s");
  }

  @Test
  void statusNeverOverwritesAnUnfinishedLine() {
    status.draw("one");
    status.eraseBeforeOutput(false);
    status.draw("two");
    status.eraseBeforeOutput(true);
    status.draw("three");
    status.eraseForGood();
    status.draw("four");

    assertThat(terminal.toString(UTF_8).replace("\r\033[K", "|")).isEqualTo("|one||three|");
  }
}
