package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Runs a Turing machine whose tape is a path graph, the paper's proof of Turing completeness.
 *
 * <p>The head is a set of one vertex, which starts in the middle of a tape of zeros. A local writes
 * the symbol, and a push hands the state to the next cell. A step takes O(1) work. The default
 * rules are the busy beaver with four states, which writes 13 ones in 107 steps.
 *
 * <p>A move to the left goes to the lowest neighbour and a move to the right to the highest, so ids
 * must ascend along the path. Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram
public final class TuringMachine extends Vertex<TuringMachine> {
  private static final String BUSY_BEAVER = "1RB1LB_1LA0LC_1RZ1LD_1RD0RA";

  /** The symbol in the cell, 0 or 1. */
  @Runtime public int symbol;

  /** The steps that were taken from the cell. */
  @Runtime public long steps;

  @Runtime private int state;
  @Runtime private TuringMachine next;

  /** Runs the busy beaver with four states, and returns the tape. */
  public static VertexSet<TuringMachine> run(Graph graph) {
    return run(graph, BUSY_BEAVER, 1_000_000);
  }

  /**
   * Returns the tape after the machine has halted.
   *
   * @param rules for the states A, B and so on, joined by underscores: the symbol to write, L or R,
   *     and the next state, on reading 0 and then on reading 1; a state without rules halts
   * @param maxSteps fail if the machine has not halted after this many steps
   */
  public static VertexSet<TuringMachine> run(
      Graph graph, @Default(BUSY_BEAVER) String rules, @Default("1000000") long maxSteps) {
    if (!rules.matches("([01][LR][A-Z]){2}(_([01][LR][A-Z]){2}){0,24}")) {
      throw new IllegalArgumentException("rules must look like 1RB1LB_1LA1RZ, but are " + rules);
    }
    String table = rules.replace("_", "");
    int stateCount = table.length() / 6;
    var tape = graph.vertices(TuringMachine.class);
    var head = tape.limit(tape.size() / 2 + 1).order(desc(v -> v.id())).limit(1);
    for (long step = 0; !head.isEmpty(); step++) {
      if (step >= maxSteps) {
        throw new IllegalArgumentException("the machine did not halt in " + maxSteps + " steps");
      }
      head =
          head.local(v -> v.apply(table))
              .push(v -> v.next, (v, next) -> next.state = first(v.state))
              .filter(v -> v.state < stateCount);
    }
    return tape;
  }

  private void apply(String table) {
    int rule = 6 * state + 3 * symbol;
    boolean left = table.charAt(rule + 1) == 'L';
    var cell = left ? both().min() : both().max();
    if (cell == null || !(left ? cell.isBefore(this) : isBefore(cell))) {
      throw new IllegalArgumentException("the head ran off the tape");
    }
    symbol = table.charAt(rule) - '0';
    state = table.charAt(rule + 2) - 'A';
    next = cell;
    steps++;
  }
}
