package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.read.PropertyField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one way through a spread's functions decides and does, for one edge. */
final class Path {
  /** A message. As what a guard excuses, it has no value if any would be useless. */
  record Send(PropertyField property, Term vertex, @Nullable Term value) {}

  /** What the answer to a question depends on. */
  enum Basis {
    /** Nothing that changes. */
    FIXED,
    /** The sender, and as that gets better it goes only from {@link #CLOSED} to {@link #OPEN}. */
    SENDER,
    /** The old value of a target. */
    GUARD
  }

  /** The vertex whose edges it follows. */
  static final Term SENDER = new Term.Fixed("sender", "sender", List.of());

  static final int CLOSED = 0;
  static final int OPEN = 1;

  /** A branch that was taken. */
  record Decision(Term question, Basis basis, int answer, Place place) {}

  final List<Decision> decisions = new ArrayList<>();
  final Map<Send, Place> sends = new LinkedHashMap<>();

  /** The messages that its guards have shown to change nothing. */
  final Set<Send> useless = new HashSet<>();

  /**
   * What may throw or is checked, and so must not run in one order without running in the other.
   */
  final Map<Term, Place> risks = new LinkedHashMap<>();

  /** The calls so far that may have changed an object of the operator's own. */
  final List<Term> mutations = new ArrayList<>();

  /** The closures of the tests that the route has left to its loop. */
  final List<Term> tests = new ArrayList<>();

  /** The vertex properties of targets that are known not to be {@code null}. */
  final Set<Term> present = new HashSet<>();

  /** Those that it has compared without knowing that. */
  final Map<Term, Place> comparedBlindly = new HashMap<>();

  /** The vertex or edge of the route, once that is known. */
  Term entry = SENDER;

  @Nullable Place thrown;

  Path copy() {
    var copy = new Path();
    copy.decisions.addAll(decisions);
    copy.sends.putAll(sends);
    copy.useless.addAll(useless);
    copy.risks.putAll(risks);
    copy.mutations.addAll(mutations);
    copy.tests.addAll(tests);
    copy.present.addAll(present);
    copy.comparedBlindly.putAll(comparedBlindly);
    copy.entry = entry;
    return copy;
  }

  /** Returns the vertex to which the route has led. */
  Term target() {
    return new Term.Fixed("target", "target", List.of(entry));
  }

  /** Returns a copy that has taken a branch, or {@code null} if it has ruled that out before. */
  @Nullable Path deciding(Decision decision) {
    for (Decision earlier : decisions) {
      boolean isSame = earlier.basis == Basis.FIXED && earlier.question.equals(decision.question);
      if (isSame && earlier.answer != decision.answer) {
        return null;
      }
    }
    Path copy = copy();
    copy.decisions.add(decision);
    return copy;
  }

  /** Returns whether {@code other} differs in nothing but opening questions of some bases. */
  boolean mayOpenTo(Path other, Set<Basis> opening) {
    for (Decision mine : decisions) {
      for (Decision theirs : other.decisions) {
        boolean fits =
            mine.answer == theirs.answer
                || (opening.contains(mine.basis) && mine.answer < theirs.answer);
        if (!fits && mine.question.equals(theirs.question)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the first decision in which it differs from {@code other}. */
  Decision partingFrom(Path other) {
    int position = 0;
    while (decisions.get(position).equals(other.decisions.get(position))) {
      position++;
    }
    return decisions.get(position);
  }

  boolean excuses(Send send) {
    return useless.contains(send) || useless.contains(new Send(send.property, send.vertex, null));
  }
}
