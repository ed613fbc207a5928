package dev.flashlang.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DelimitedSinkTest {
  @Test
  void quotesWhatAReaderWouldSplitTrimOrSkip() {
    assertThat(csv("a,b", "say \"x\"", "two\r\nlines", " pad", "#1", "", null, "é😀"))
        .isEqualTo("\"a,b\",\"say \"\"x\"\"\",\"two\r\nlines\",\" pad\",\"#1\",\"\",,é😀\n");
  }

  @Test
  void textCannotBecomeAFormula() {
    assertThat(csv("=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "x;=1", '=', "＝1"))
        .isEqualTo("'=1+1,'+A1,'-2+3,'@SUM(A1),\"'\t=1\",\"' =1\",\"x;=1\",'=,'＝1\n");
  }

  @Test
  void negativeNumbersStayNumbers() {
    assertThat(csv(-1, -2L, -0.5, -1e-9f, (short) -3, Double.NEGATIVE_INFINITY, "-7", "-1.5e3"))
        .isEqualTo("-1,-2,-0.5,-1.0E-9,-3,-Infinity,-7,-1.5e3\n");
  }

  @Test
  void textCannotBecomeATerminalEscape() {
    assertThat(csv("\033[2J", "a\rb", "\u009b1m", "\u202eabc", List.of("\007"), "\ud800"))
        .isEqualTo("\\u001b[2J,a\\u000db,\\u009b1m,\\u202eabc,[\\u0007],\\ud800\n");
  }

  @Test
  void arraysAndListsPrintTheirElements() {
    assertThat(csv(new long[] {1, -2}, List.of(new int[] {3}), new String[0], Map.of("k", 1)))
        .isEqualTo("\"[1, -2]\",[[3]],[],{k=1}\n");
  }

  @Test
  void aLoneGapIsNoEmptyLine() {
    assertThat(csv((Object) null)).isEqualTo("\"\"\n");
  }

  @Test
  void tabsSplitATableAndAreQuotedInACell() {
    var out = new StringBuilder();
    var sink = new DelimitedSink(out, '\t');
    sink.header("id", "=name");
    sink.row(1, "a\tb");
    assertThat(out).hasToString("id\t'=name\n1\t\"a\tb\"\n");
  }

  @Test
  void wholeNumbersOfEveryLengthPrintAsTheJdkPrintsThem() {
    var numbers = new ArrayList<>(List.of(Long.MIN_VALUE, 1L << 31, (1L << 31) - 1));
    for (int digits = 0; digits <= 18; digits++) {
      long power = Long.parseLong("1" + "0".repeat(digits));
      numbers.addAll(List.of(power - 1, power, power + 1));
    }
    for (long number : numbers) {
      assertThat(csv(number, -number)).isEqualTo(number + "," + -number + "\n");
    }
  }

  @Test
  void rowsOfCellsWaitUntilTheyAreWrittenAndAnUnfinishedOneIsDropped() {
    var out = new StringWriter();
    var sink = new DelimitedSink(out, ',');
    sink.addNumber(7);
    sink.addCell("x".repeat(1000));
    sink.endRow();
    sink.addCell(null);
    sink.endRow();
    sink.addNumber(8);
    assertThat(out).hasToString("");

    sink.writeRows();
    sink.row(9);

    assertThat(out).hasToString("7," + "x".repeat(1000) + "\n\"\"\n9\n");
  }

  private static String csv(Object... values) {
    var out = new StringBuilder();
    new DelimitedSink(out, ',').row(values);
    return out.toString();
  }
}
