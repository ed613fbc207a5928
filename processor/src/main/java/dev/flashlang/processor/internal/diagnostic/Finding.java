package dev.flashlang.processor.internal.diagnostic;

/**
 * One error, warning or note.
 *
 * @param message the tag, the broken rule and, on the last line, the remedy
 */
public record Finding(Problem problem, Site site, String message) {
  /** Fills in the catalogue's text for {@code problem}. */
  public static Finding of(Problem problem, Site site, Object... arguments) {
    return new Finding(problem, site, problem.message(arguments));
  }
}
