package dev.flashlang.processor.random;

import static dev.flashlang.processor.random.SpreadMessages.bitwise;
import static dev.flashlang.processor.random.SpreadMessages.complement;
import static dev.flashlang.processor.random.SpreadMessages.not;

import java.util.Objects;

/**
 * Writes the conditions of a spread's {@code where} and {@code if}.
 *
 * @param mayThrow whether they may ask for the order of a vertex that is {@code null}
 */
record SpreadConditions(Draft draft, SpreadMessages messages, boolean mayThrow) {
  /** Returns a test on the sender, which a better one mostly passes more easily. */
  Term onSender() {
    Lane lane = draft.pick(messages.lanes());
    Term value = lane.of(messages.sender());
    Term opens;
    if (lane.type() == Type.BOOLEAN) {
      opens = lane.falls() ? not(value) : value;
    } else if (lane.isBitwise()) {
      Term mask = lane.constant(1 + draft.below(6));
      Term some = bitwise(lane.type(), value, "&", mask);
      Term has = draft.chance(50) ? differs(some, lane.constant(0)) : not(differs(some, mask));
      opens = lane.falls() ? not(has) : has;
    } else if (lane.isNumber() && draft.chance(25)) {
      opens = isReached(lane, value);
    } else if (lane.isNumber()) {
      opens =
          messages.flaw() && draft.chance(30)
              ? Values.compare(lane.type(), value, "!=", lane.constant(draft.below(4)))
              : messages.threshold(lane, true);
    } else if (lane.type() == Type.MAYBE) {
      opens = draft.chance(40) ? isPresent(value) : precedes(lane, value, messages.fixedVertex());
    } else {
      opens = messages.fixedTest();
    }
    Term test = messages.flaw() ? not(opens) : opens;
    return draft.chance(15) ? messages.throughHelper(Type.BOOLEAN, test) : test;
  }

  /** Returns a test that drops {@code message} only if it is useless, or one that looks so. */
  Term guard(Lane lane, Term target, Term message) {
    Term old = lane.of(messages.flaw() ? messages.fixedVertex() : target);
    Term compared = messages.flaw() ? messages.of(lane) : message;
    Term guard = useful(lane, compared, old);
    return messages.flaw() ? not(guard) : guard;
  }

  private Term useful(Lane lane, Term message, Term old) {
    Type type = lane.type();
    if (type == Type.BOOLEAN) {
      return draft.chance(30) ? differs(message, old) : lane.falls() ? old : not(old);
    }
    if (type == Type.STRING) {
      return message.join("(!%s.equals(%s))", old, (Object a, Object b) -> !a.equals(b));
    }
    if (type == Type.MAYBE) {
      if (messages.flaw()) {
        return not(isPresent(old));
      }
      return draft.chance(25) ? differs(message, old) : precedes(lane, message, old);
    }
    if (messages.flaw() && draft.chance(50)) {
      return not(Values.compare(type, old, "!=", lane.worst(0)));
    }
    if (draft.chance(15)) {
      return Values.compare(type, message, "!=", old);
    }
    if (!lane.isBitwise()) {
      return lane.falls() ? messages.less(lane, message, old) : messages.less(lane, old, message);
    }
    if (draft.chance(50)) {
      return differs(bitwise(type, message, lane.falls() != messages.flaw() ? "&" : "|", old), old);
    }
    Term news =
        lane.falls() != messages.flaw()
            ? bitwise(type, old, "&", complement(type, message))
            : bitwise(type, message, "&", complement(type, old));
    return differs(news, lane.constant(0));
  }

  /** Asks whether a vertex is better than another, which it is if that is {@code null}. */
  private Term precedes(Lane lane, Term one, Term other) {
    String format = draft.chance(70) ? "%s.isBefore(%s)" : "(%s.compareTo(%s) < 0)";
    Term order =
        (lane.falls() ? one : other)
            .join(format, lane.falls() ? other : one, (Node a, Node b) -> a.compareTo(b) < 0);
    if (mayThrow && draft.chance(70)) {
      return order;
    }
    return new Term(
        "(%s != null && (%s == null || %s))".formatted(one, other, order),
        call -> one.on(call) != null && (other.on(call) == null || order.holds(call)));
  }

  private Term isReached(Lane lane, Term value) {
    return lane.isReal() && draft.chance(60)
        ? value.map("Double.isFinite(%s)", (Number x) -> Double.isFinite(x.doubleValue()))
        : Values.compare(lane.type(), value, "!=", lane.worst(0));
  }

  private static Term isPresent(Term vertex) {
    return vertex.map("(%s != null)", Objects::nonNull);
  }

  private static Term differs(Term left, Term right) {
    return left.join("(%s != %s)", right, (Object a, Object b) -> !Objects.equals(a, b));
  }
}
