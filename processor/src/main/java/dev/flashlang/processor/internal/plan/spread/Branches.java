package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Splits a path at a conditional jump, by what its condition depends on. */
final class Branches {
  /** The relations that a jump asks about. It jumps if one holds, or if it does not. */
  private enum Relation {
    EQUAL("%s == %s"),
    LESS("%s < %s"),
    GREATER("%s > %s");

    final String pattern;

    Relation(String pattern) {
      this.pattern = pattern;
    }

    Relation mirrored() {
      return this == EQUAL ? EQUAL : this == LESS ? GREATER : LESS;
    }
  }

  /**
   * A condition.
   *
   * @param comparison the instruction that compares, which may be the jump itself
   */
  private record Question(Term left, Relation relation, Term right, Place comparison) {
    Term term() {
      // The two ways to compare reals differ in their answer for NaN.
      int opcode = comparison.takesReals() ? comparison.node().getOpcode() : 0;
      return new Term.Fixed(relation.pattern, List.of(relation, opcode), List.of(left, right));
    }
  }

  private static final Term NULL = new Term.Constant(null);

  private final Map<PropertyField, Trend> changing;
  private final Hazards hazards;

  Branches(Map<PropertyField, Trend> changing, Hazards hazards) {
    this.changing = changing;
    this.hazards = hazards;
  }

  /** Returns the path on which the jump is taken or not, or {@code null} if there is none. */
  @Nullable Path follow(int opcode, Place jump, List<Term> operands, boolean isTaken, Path path) {
    boolean testsNull = opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL;
    // The opcodes come in pairs of a relation and its negation: ==, !=, <, >=, >, <=.
    int rank = testsNull ? opcode - Opcodes.IFNULL : (opcode - Opcodes.IFEQ) % 6;
    boolean holds = isTaken == (rank % 2 == 0);
    Relation relation = Relation.values()[rank / 2];
    Term left = operands.get(0);
    Term right = operands.size() > 1 ? operands.get(1) : testsNull ? NULL : new Term.Constant(0);
    var question = new Question(left, relation, right, jump);
    if (left instanceof Term.Ordering order && right instanceof Term.Constant zero && zero.is(0)) {
      if (!order.isBoolean()) {
        question = new Question(order.left(), relation, order.right(), order.place());
      } else if (relation == Relation.EQUAL) {
        question = new Question(order.left(), Relation.LESS, order.right(), order.place());
        holds = !holds;
      }
    }
    return answer(question, holds, jump, path);
  }

  private @Nullable Path answer(Question question, boolean holds, Place jump, Path path) {
    Term left = question.left();
    Term right = question.right();
    if (left instanceof Term.Constant one
        && right instanceof Term.Constant other
        && one.value() instanceof Integer first
        && other.value() instanceof Integer second) {
      Relation actual =
          first.equals(second) ? Relation.EQUAL : first < second ? Relation.LESS : Relation.GREATER;
      return (actual == question.relation()) == holds ? path.copy() : null;
    }
    if (left.isFixed() && right.isFixed()) {
      return path.deciding(
          new Path.Decision(question.term(), Path.Basis.FIXED, holds ? 1 : 0, jump));
    }
    if (left.readsTarget() || right.readsTarget()) {
      return guard(question, holds, jump, path);
    }
    Boolean comesToHold = comesToHold(question);
    if (comesToHold == null) {
      throw jump.obstacle(
          "the test "
              + question.term().text()
              + " may turn either way when the sender gets better");
    }
    return deciding(question, Path.Basis.SENDER, holds == comesToHold, jump, path);
  }

  /** Returns the answer towards which a better sender moves, or {@code null} if there is none. */
  private static @Nullable Boolean comesToHold(Question question) {
    boolean isMirrored = question.left().isFixed();
    Term other = isMirrored ? question.left() : question.right();
    Relation relation = isMirrored ? question.relation().mirrored() : question.relation();
    if (!((isMirrored ? question.right() : question.left()) instanceof Term.Moving moving)) {
      return null;
    }
    Trend trend = moving.trend();
    if (relation != Relation.EQUAL) {
      boolean agrees =
          other.isFixed()
              || (other instanceof Term.Moving second && second.trend() == trend.reversed());
      if (trend.isBitwise() || !agrees) {
        return null;
      }
      return (relation == Relation.LESS) == (trend == Trend.FALLS);
    }
    if (other.equals(NULL)) {
      return false;
    }
    if (!trend.isBitwise()
        && other instanceof Term.Constant constant
        && trend.isWorst(Objects.requireNonNull(constant.value()))) {
      return false;
    }
    if (trend.isBitwise() && other instanceof Term.Constant zero && zero.is(0)) {
      return trend == Trend.LOSES_BITS;
    }
    boolean asksForAllOfMask =
        moving.pattern().equals(Operation.AND.pattern())
            && other.isFixed()
            && moving.operands().contains(other);
    return asksForAllOfMask ? Boolean.valueOf(trend == Trend.GAINS_BITS) : null;
  }

  /** Follows a test of a target's old value, which is closed where a message would be useless. */
  private Path guard(Question question, boolean holds, Place jump, Path path) {
    boolean isMirrored = !(question.right() instanceof Term.Old);
    Term message = isMirrored ? question.right() : question.left();
    Relation relation = isMirrored ? question.relation().mirrored() : question.relation();
    if (!((isMirrored ? question.left() : question.right()) instanceof Term.Old old)
        || message.readsTarget()) {
      Path.Send useless =
          relation == Relation.EQUAL
              ? BitGuards.useless(question.left(), question.right(), changing)
              : null;
      return closingIf(holds, useless, question, jump, path);
    }
    Trend trend = Objects.requireNonNull(changing.get(old.property()));
    if (message.equals(NULL)) {
      Path next = deciding(question, Path.Basis.GUARD, holds, jump, path);
      if (!holds) {
        next.present.add(old);
      }
      return next;
    }
    if (old.property().storage() == Storage.BOOLEAN
        && message instanceof Term.Constant zero
        && zero.is(0)) {
      boolean isSettled = holds == (trend == Trend.LOSES_BITS || trend == Trend.FALLS);
      return closingIf(
          isSettled, new Path.Send(old.property(), old.vertex(), null), question, jump, path);
    }
    if (question.comparison().takesReals()) {
      var arguments =
          List.of(
              new NumberCheck.Argument(isMirrored ? 1 : 0, trend == Trend.RISES),
              new NumberCheck.Argument(isMirrored ? 0 : 1, trend == Trend.RISES));
      hazards.check(
          question.comparison(), new NumberCheck(RuntimeMethod.SPREAD_CHECKS_GUARD, arguments));
    }
    if (message.isFixed()
        && !trend.isBitwise()
        && old.property().storage() != Storage.VERTEX
        && !(message instanceof Term.Constant constant && constant.is(0))) {
      // Rounds may send what this guard drops in another order, so it counts towards the bound.
      hazards.grows(question.comparison(), RuntimeMethod.SPREAD_CHECKS_TERM, isMirrored ? 1 : 0, 1);
    }
    boolean asksIfBetter = relation == (trend == Trend.FALLS ? Relation.LESS : Relation.GREATER);
    boolean isKnown = relation == Relation.EQUAL || !trend.isBitwise();
    var useless = new Path.Send(old.property(), old.vertex(), message);
    return closingIf(holds != asksIfBetter, isKnown ? useless : null, question, jump, path);
  }

  private static Path closingIf(
      boolean isClosed, Path.@Nullable Send useless, Question question, Place jump, Path path) {
    if (useless == null) {
      throw jump.obstacle(
          "the test " + question.term().text() + " reads a value that the spread changes");
    }
    Path next = deciding(question, Path.Basis.GUARD, !isClosed, jump, path);
    if (isClosed) {
      next.useless.add(useless);
    }
    return next;
  }

  private static Path deciding(
      Question question, Path.Basis basis, boolean isOpen, Place jump, Path path) {
    return Objects.requireNonNull(
        path.deciding(
            new Path.Decision(question.term(), basis, isOpen ? Path.OPEN : Path.CLOSED, jump)));
  }
}
