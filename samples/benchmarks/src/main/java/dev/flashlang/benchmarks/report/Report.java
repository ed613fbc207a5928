package dev.flashlang.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What one run of the benchmark has found: its text, each table by name, and the chart. */
public final class Report {
  private final Consumer<String> screen;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, List<String>> tables = new LinkedHashMap<>();
  private final RatioChart chart = new RatioChart();

  /** Starts a report whose lines also go to {@code screen}, as they come. */
  public Report(Consumer<String> screen) {
    this.screen = screen;
  }

  /** Adds a line that belongs to no table. */
  public void line(String line) {
    lines.add(line);
    screen.accept(line);
  }

  /**
   * Starts a table under a heading.
   *
   * @param name what the manual's markers call it
   * @param labels how many of the first columns hold text
   */
  public MarkdownTable table(String name, String title, int labels, String... columns) {
    line("\n### " + title + "\n");
    var rows = new ArrayList<String>();
    tables.put(name, rows);
    Consumer<String> keep = rows::add;
    return new MarkdownTable(keep.andThen(this::line), labels, columns);
  }

  public List<String> lines() {
    return lines;
  }

  /** Returns the lines of each table, without its heading. */
  public Map<String, List<String>> tables() {
    return tables;
  }

  public RatioChart chart() {
    return chart;
  }
}
