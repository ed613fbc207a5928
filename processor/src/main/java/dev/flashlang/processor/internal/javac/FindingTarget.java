package dev.flashlang.processor.internal.javac;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import dev.flashlang.processor.internal.diagnostic.Site.Focus;

/**
 * A tree that a finding may point at, with what is needed to recognise it from a class file.
 *
 * @param line the line of the caret
 * @param statement the lines of the statement around it, any of which the class file may give
 */
record FindingTarget(
    Focus focus, String name, Scope scope, long line, Range statement, DeferredReport.Place place) {
  /** The numbers from {@code first} to {@code last}, both included. */
  record Range(long first, long last) {
    boolean contains(long value) {
      return first <= value && value <= last;
    }
  }

  /**
   * The code that becomes one method of a class file.
   *
   * @param method the method as the source names it; for a lambda, the method around it
   * @param body the lambda, or else the declaration of the method or class
   */
  record Scope(String className, String method, Tree body) {
    boolean isLambda() {
      return body instanceof LambdaExpressionTree;
    }
  }
}
