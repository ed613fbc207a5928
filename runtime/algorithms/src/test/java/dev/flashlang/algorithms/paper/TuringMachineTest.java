package dev.flashlang.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuringMachineTest {
  private final Graph tape = Multigraphs.path(41, true).toGraph();

  /** The records of Radó, Lin and Brady for two, three and four states. */
  @ParameterizedTest
  @CsvSource({
    "1RB1LB_1LA1RZ, 4, 6",
    "1RB1RZ_1LB0RC_1LC1LA, 5, 21",
    "1RB1LB_1LA0LC_1RZ1LD_1RD0RA, 13, 107"
  })
  void runsTheBusyBeavers(String rules, long ones, long steps) {
    var result = TuringMachine.run(tape, rules, steps);
    assertThat(result.sumLong(v -> v.symbol)).isEqualTo(ones);
    assertThat(result.sumLong(v -> v.steps)).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource({
    "1RA1RA, off the tape (at vertex 40)",
    "1LA1LA, off the tape (at vertex 0)",
    "0RB0RB_0LA0LA, did not halt",
    "1RB, rules must"
  })
  void saysWhyItCannotFinish(String rules, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TuringMachine.run(tape, rules, 100))
        .withMessageContaining(reason);
  }
}
