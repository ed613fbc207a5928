package dev.flashlang.processor.internal.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.flashlang.processor.internal.diagnostic.Problem;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.tools.Diagnostic;

/**
 * Holds errors, warnings and notes back. After the first error javac generates no further class,
 * and the errors in those classes would never be found.
 */
final class DeferredReport {
  /**
   * A place in the source.
   *
   * @param offset where the tree starts, for sorting
   * @param suppressed the values of every {@code @SuppressWarnings} around it
   */
  record Place(CompilationUnitTree unit, Tree tree, long offset, Set<String> suppressed) {}

  private record Entry(Place place, Diagnostic.Kind kind, String message) {}

  private final Trees trees;
  private final boolean strict;
  private final Set<Entry> entries = new LinkedHashSet<>();

  /** With {@code strict}, a note is an error. */
  DeferredReport(Trees trees, boolean strict) {
    this.trees = trees;
    this.strict = strict;
  }

  /** Adds a message unless the source suppresses it, and returns whether it is an error. */
  boolean add(Problem problem, String message, Place place) {
    if (problem.isWarning() && place.suppressed().contains(problem.tag())) {
      return false;
    }
    Diagnostic.Kind kind =
        switch (problem.severity()) {
          case ERROR -> Diagnostic.Kind.ERROR;
          case WARNING -> Diagnostic.Kind.WARNING;
          case NOTE -> strict ? Diagnostic.Kind.ERROR : Diagnostic.Kind.NOTE;
        };
    entries.add(new Entry(place, kind, message));
    return kind == Diagnostic.Kind.ERROR;
  }

  /** Hands everything to javac, by file and position. */
  void flush() {
    entries.stream()
        .sorted(
            Comparator.comparing((Entry entry) -> entry.place.unit().getSourceFile().getName())
                .thenComparingLong(entry -> entry.place.offset()))
        .forEach(
            entry ->
                trees.printMessage(
                    entry.kind, entry.message, entry.place.tree(), entry.place.unit()));
    entries.clear();
  }
}
