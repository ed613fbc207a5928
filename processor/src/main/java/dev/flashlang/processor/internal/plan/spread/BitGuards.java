package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.read.PropertyField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a guard on bits, however it is spelled, as in {@code (u.seen & ~v.seen) == 0} or
 * {@code (u.seen | v.seen) == v.seen}. It tries both sides on a bit that the message would change.
 */
final class BitGuards {
  private BitGuards() {}

  /** Returns the message that changes nothing if both sides are equal, if there is one. */
  static Path.@Nullable Send useless(Term left, Term right, Map<PropertyField, Trend> changing) {
    var leaves = new LinkedHashSet<Term>();
    collect(left, leaves);
    collect(right, leaves);
    List<Term> olds = leaves.stream().filter(Term::readsTarget).toList();
    List<Term> messages = leaves.stream().filter(leaf -> !leaf.readsTarget()).toList();
    if (olds.size() != 1 || messages.size() != 1 || !(olds.get(0) instanceof Term.Old old)) {
      return null;
    }
    Trend trend = Objects.requireNonNull(changing.get(old.property()));
    boolean sent = trend == Trend.GAINS_BITS;
    return trend.isBitwise() && bit(left, sent) != bit(right, sent)
        ? new Path.Send(old.property(), old.vertex(), messages.get(0))
        : null;
  }

  private static void collect(Term term, Set<Term> leaves) {
    Term inverted = inverted(term);
    if (term instanceof Term.Masked masked) {
      collect(masked.left(), leaves);
      collect(masked.right(), leaves);
    } else if (inverted != null) {
      leaves.add(inverted);
    } else if (!(term instanceof Term.Constant constant && (constant.is(0) || constant.is(-1)))) {
      leaves.add(term);
    }
  }

  /**
   * Returns a bit of {@code term} where the message has {@code sent}, and the old value the other.
   */
  private static boolean bit(Term term, boolean sent) {
    if (term instanceof Term.Masked masked) {
      boolean left = bit(masked.left(), sent);
      boolean right = bit(masked.right(), sent);
      return switch (masked.operation()) {
        case AND -> left && right;
        case OR -> left || right;
        default -> left != right;
      };
    }
    if (term instanceof Term.Constant constant && (constant.is(0) || constant.is(-1))) {
      return constant.is(-1);
    }
    boolean isOpposite = term instanceof Term.Old || inverted(term) != null;
    return isOpposite != sent;
  }

  /** Returns {@code x} if the term is {@code ~x}, the only exclusive or that keeps a trend. */
  private static @Nullable Term inverted(Term term) {
    return term instanceof Term.Moving moving && moving.pattern().equals(Operation.XOR.pattern())
        ? moving.operands().get(0)
        : null;
  }
}
