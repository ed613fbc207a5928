package dev.flashlang.benchmarks.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Ratios of times as an SVG bar chart, on a logarithmic axis with parity in the middle. */
public final class RatioChart {
  private static final int WIDTH = 720;
  private static final int LEFT = 230;
  private static final int RIGHT = WIDTH - 50;
  private static final int TOP = 62;
  private static final int LINE = 19;

  private final Map<String, List<Bar>> groups = new LinkedHashMap<>();

  private record Bar(String label, double ratio) {}

  /** Adds Flash's time divided by a peer's. */
  public void add(String group, String label, double ratio) {
    groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(new Bar(label, ratio));
  }

  public boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Returns the SVG document. */
  public String draw(String title) {
    var range =
        groups.values().stream()
            .flatMap(List::stream)
            .mapToDouble(bar -> log2(bar.ratio))
            .summaryStatistics();
    // One more step on the left leaves room for the longest bar's figure.
    var axis =
        new Axis(
            (int) Math.floor(Math.min(-1, range.getMin() - 1)),
            (int) Math.ceil(Math.max(1, range.getMax())));
    int bottom = TOP + LINE * (groups.size() + (int) range.getCount()) + 6;
    var svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$d %2$d\" width=\"%1$d\""
                + " height=\"%2$d\" font-family=\"sans-serif\" font-size=\"12\" role=\"img\">\n"
                + "<title>%3$s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
            WIDTH, bottom + 28, escape(title)));
    svg.append(text(12, 22, "start", true, title));
    svg.append(text(axis.x(0) - 8, TOP - 12, "end", false, "← Flash is faster"));
    svg.append(text(axis.x(0) + 8, TOP - 12, "start", false, "slower →"));
    for (int power = axis.low; power <= axis.high; power++) {
      String colour = power == 0 ? "#333" : "#e2e2e2";
      svg.append(
          format("<path d=\"M%.1f %dV%d\" stroke=\"%s\"/>\n", axis.x(power), TOP, bottom, colour));
      String tick = power < 0 ? "1/" + (1L << -power) : String.valueOf(1L << power);
      svg.append(text(axis.x(power), bottom + 16, "middle", false, tick));
    }
    int y = TOP;
    for (var group : groups.entrySet()) {
      y += LINE;
      svg.append(text(12, y - 3, "start", true, group.getKey()));
      for (Bar bar : group.getValue()) {
        y += LINE;
        svg.append(bar(bar, axis, y));
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private static String bar(Bar bar, Axis axis, int y) {
    double parity = axis.x(0);
    double end = axis.x(log2(bar.ratio));
    boolean faster = bar.ratio <= 1;
    String figure =
        bar.ratio < 0.1 ? "1/" + Math.round(1 / bar.ratio) : MarkdownTable.ratio(bar.ratio);
    return text(24, y - 4, "start", false, bar.label)
        + format(
            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"13\" fill=\"%s\"/>\n",
            Math.min(parity, end), y - 15, Math.abs(end - parity), faster ? "#1f77b4" : "#e08214")
        + text(end + (faster ? -5 : 5), y - 4, faster ? "end" : "start", false, figure);
  }

  private static String text(double x, int y, String anchor, boolean bold, String content) {
    return format(
        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\" fill=\"#222\"%s>%s</text>\n",
        x, y, anchor, bold ? " font-weight=\"bold\"" : "", escape(content));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** The powers of two at the two ends. */
  private record Axis(int low, int high) {
    double x(double power) {
      return LEFT + (RIGHT - LEFT) * (power - low) / (high - low);
    }
  }
}
