package dev.flashlang.io;

import dev.flashlang.Graph;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.internal.generate.SyntheticGraphs;
import java.util.List;

/**
 * Synthetic graphs for tests and benchmarks. Each is undirected and simple, numbers its vertices
 * from 0, and has whole weights from 1 to 255, drawn evenly. The same size and seed give the same
 * graph on every machine and at any thread count.
 *
 * <p>A graph that does not fit is an {@link IllegalStateException} that names the heap it needs.
 */
public final class Generators {
  private static final long DEFAULT_SEED = 1;
  private static final int MAX_SCALE = 30;
  private static final int MAX_SIDE = 46_340;
  private static final List<String> NAMES = List.of("kronecker", "uniform", "grid");

  private Generators() {}

  /** Returns {@link #kronecker(int, long)} with seed 1. */
  public static Graph kronecker(int scale) {
    return kronecker(scale, DEFAULT_SEED);
  }

  /**
   * Returns a Kronecker graph with the parameters of Graph500 and shuffled ids: skewed, like a
   * social network. It draws 16 edges a vertex, then drops loops and repeats.
   *
   * @param scale the binary logarithm of the number of vertices, from 0 to 30
   */
  public static Graph kronecker(int scale, long seed) {
    return LocalGraph.of(new SyntheticGraphs(seed).kronecker(check("scale", scale, 0, MAX_SCALE)));
  }

  /** Returns {@link #uniform(int, long)} with seed 1. */
  public static Graph uniform(int scale) {
    return uniform(scale, DEFAULT_SEED);
  }

  /**
   * Returns a graph in which all pairs are equally likely to be joined. It draws 16 edges a vertex,
   * then drops loops and repeats.
   *
   * @param scale the binary logarithm of the number of vertices, from 0 to 30
   */
  public static Graph uniform(int scale, long seed) {
    return LocalGraph.of(new SyntheticGraphs(seed).uniform(check("scale", scale, 0, MAX_SCALE)));
  }

  /** Returns {@link #grid(int, long)} with seed 1. */
  public static Graph grid(int side) {
    return grid(side, DEFAULT_SEED);
  }

  /**
   * Returns a square lattice, numbered row by row: long paths and low degrees, like a road network.
   *
   * @param side the number of vertices in a row, from 1 to 46,340
   */
  public static Graph grid(int side, long seed) {
    return LocalGraph.of(new SyntheticGraphs(seed).grid(check("side", side, 1, MAX_SIDE)));
  }

  /** Returns whether {@code text} starts with a generator's name and a colon. */
  public static boolean isSpec(String text) {
    return NAMES.stream().anyMatch(name -> text.startsWith(name + ":"));
  }

  /**
   * Returns the graph that {@code kronecker:SCALE}, {@code uniform:SCALE} or {@code grid:SIDE}
   * names. Another colon and a seed may follow.
   *
   * @throws IllegalArgumentException if {@code spec} is none of these
   */
  public static Graph parse(String spec) {
    String[] parts = spec.split(":", -1);
    if (!NAMES.contains(parts[0]) || parts.length < 2 || parts.length > 3) {
      throw malformed(spec, NAMES.contains(parts[0]) ? "" : Spelling.hint(parts[0], NAMES));
    }
    int size;
    long seed;
    try {
      size = Integer.parseInt(parts[1]);
      seed = parts.length == 3 ? Long.parseLong(parts[2]) : DEFAULT_SEED;
    } catch (NumberFormatException e) {
      throw malformed(spec, "");
    }
    return switch (parts[0]) {
      case "kronecker" -> kronecker(size, seed);
      case "uniform" -> uniform(size, seed);
      default -> grid(size, seed);
    };
  }

  private static IllegalArgumentException malformed(String spec, String hint) {
    return new IllegalArgumentException(
        Text.quote(spec)
            + " names no generator: write kronecker:SCALE, uniform:SCALE or grid:SIDE with a whole"
            + " number, and perhaps :SEED after it."
            + hint);
  }

  private static int check(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "the "
              + name
              + " of a generator must be from "
              + least
              + " to "
              + most
              + ", not "
              + value);
    }
    return value;
  }
}
