package dev.flashlang.processor.random;

import java.util.List;

/**
 * Writes the values that a spread sends. Most get better with their sender.
 *
 * @param scope the sender and the entry of its route
 * @param flawShare in percent, how many choices go against what the compiler can prove
 * @param hazardShare in percent, how many numbers are huge, negative, zero or not numbers
 */
record SpreadMessages(
    Draft draft,
    Scope scope,
    List<Lane> lanes,
    Term sender,
    Term target,
    int flawShare,
    int hazardShare) {
  boolean flaw() {
    return draft.chance(flawShare);
  }

  Term of(Lane lane) {
    Term value =
        lane.isNumber()
            ? lane.isBitwise() ? bits(lane) : number(lane)
            : lane.type() == Type.BOOLEAN ? flag(lane) : object(lane);
    return draft.chance(15) ? throughHelper(lane.type(), value) : value;
  }

  /** Moves a term into a helper, whose parameters have the names of the operator's. */
  Term throughHelper(Type type, Term value) {
    return new Term(helper(type.java, "return " + value + ";\n"), value::on);
  }

  /** Declares a helper, and returns its call. */
  String helper(String result, String body) {
    String name = draft.name("help");
    Scope.Variable entry = scope.variables.get(1);
    draft.helpers.append(
        "static %s %s(P %s, %s %s) {\n%s}\n"
            .formatted(result, name, sender, entry.type().java, entry.name(), body.indent(2)));
    return "%s(%s, %s)".formatted(name, sender, entry.name());
  }

  /** Returns a test that the spread does not change. */
  Term fixedTest() {
    int bits = draft.pick(List.of(1, 3, 3, 7));
    return (draft.chance(60) ? target : sender)
        .map("((%s.id() & " + bits + ") != 0)", (Node node) -> (node.id & bits) != 0);
  }

  /** Returns a vertex that the spread does not change. */
  Term fixedVertex() {
    Term near = draft.chance(50) ? sender : target;
    return draft.chance(50) ? near : draft.places.neighbourOrSelf(near);
  }

  private Term object(Lane lane) {
    if (draft.chance(15)) {
      return lane.type() == Type.STRING ? sender.map("%s.key()", Node::toString) : fixedVertex();
    }
    return lane.of(flaw() ? fixedVertex() : sender);
  }

  private Term flag(Lane lane) {
    Term value = lane.of(flaw() ? target : sender);
    Term test = fixedTest();
    return switch (flaw() ? 0 : 1 + draft.below(5)) {
      case 0 -> value.join("(%s ^ %s)", test, (Boolean a, Boolean b) -> a ^ b);
      case 1 -> value.join("(%s && %s)", test, (Boolean a, Boolean b) -> a && b);
      case 2 -> value.join("(%s | %s)", test, (Boolean a, Boolean b) -> a || b);
      case 3 -> Term.constant("" + !lane.falls(), !lane.falls());
      default -> value;
    };
  }

  /** Reads a number of the sender, which is now and then that of another lane. */
  private Term source(Lane lane) {
    Lane other = draft.chance(30) ? draft.pick(lanes) : lane;
    if (!other.isNumber() || (other.isBitwise() != lane.isBitwise() && !flaw())) {
      other = lane;
    }
    Term value = Values.convert(other.of(flaw() ? target : sender), other.type(), lane.type());
    if ((other.falls() != lane.falls()) == flaw()) {
      return value;
    }
    return lane.isBitwise() && !lane.isReal()
        ? complement(lane.type(), value)
        : negate(lane, value);
  }

  private Term bits(Lane lane) {
    Type type = lane.type();
    Term value = source(lane);
    for (int steps = draft.below(3); steps > 0; steps--) {
      Term mask = draft.chance(20) ? source(lane) : draft.values.varied(type, scope);
      value =
          switch (flaw() ? draft.below(2) : 2 + draft.below(4)) {
            case 0 -> bitwise(type, value, "^", mask);
            case 1 -> Values.calculate(type, value, "+", lane.constant(1));
            case 2 -> bitwise(type, value, "&", mask);
            case 3 -> bitwise(type, value, "|", mask);
            case 4 -> value.map("(%s << 3)", (Number x) -> type.cast(x.longValue() << 3));
            default -> value.map("(%s >> 1)", (Number x) -> type.cast(x.longValue() >> 1));
          };
    }
    return value;
  }

  static Term complement(Type type, Term value) {
    return value.map("(~%s)", (Number x) -> type.cast(~x.longValue()));
  }

  static Term bitwise(Type type, Term left, String operator, Term right) {
    return left.join(
        "(%s " + operator + " %s)",
        right,
        (Number a, Number b) -> {
          long x = a.longValue();
          long y = b.longValue();
          return type.cast(operator.equals("&") ? x & y : operator.equals("|") ? x | y : x ^ y);
        });
  }

  private static Term negate(Lane lane, Term value) {
    return value.map(
        "(-%s)",
        (Number x) ->
            lane.isReal() ? lane.type().cast(-x.doubleValue()) : lane.type().cast(-x.longValue()));
  }

  private Term number(Lane lane) {
    if (draft.chance(8)) {
      return amount(lane);
    }
    Type type = lane.type();
    Term value = source(lane);
    String worsens = lane.falls() ? "+" : "-";
    boolean mayNotEnd = lanes.size() > 1 || flawShare > 0 || hazardShare > 0;
    int steps = draft.pick(List.of(0, 1, 1, 1, 2, 3));
    for (int step = 0; step < steps; step++) {
      int choice = flaw() ? draft.below(3) : 3 + draft.below(10);
      mayNotEnd |= choice < 6;
      value =
          switch (choice) {
            case 0 -> Values.calculate(type, amount(lane), "-", value);
            case 1 -> Values.calculate(type, value, "+", source(lane));
            case 2 -> Term.conditional(threshold(lane, true), amount(lane), value);
            case 3, 4 -> commuting(type, value, "*", factor(lane));
            case 5 -> divide(lane, value);
            case 6 -> commuting(type, value, draft.word("min max"), amount(lane));
            case 7 -> negate(lane, Values.calculate(type, lane.constant(0), "-", value));
            case 8 -> lane.isReal() ? roundedToWorse(lane, value) : value;
            default -> commuting(type, value, worsens, amount(lane));
          };
    }
    // Without a floor, a cycle could improve its values for ever.
    return mayNotEnd && steps > 0 && draft.chance(80)
        ? commuting(type, value, lane.falls() ? "max" : "min", floor(lane))
        : value;
  }

  private static Term roundedToWorse(Lane lane, Term value) {
    Term rounded =
        lane.falls()
            ? value.map("Math.ceil(%s)", (Number x) -> Math.ceil(x.doubleValue()))
            : value.map("Math.floor(%s)", (Number x) -> Math.floor(x.doubleValue()));
    return Values.convert(rounded, Type.DOUBLE, lane.type());
  }

  Term floor(Lane lane) {
    return lane.constant((lane.falls() ? 1 : -1) * draft.pick(List.of(-6, -1, 0, 1)));
  }

  private Term commuting(Type type, Term left, String operator, Term right) {
    return operator.equals("-") || draft.chance(70)
        ? Values.calculate(type, left, operator, right)
        : Values.calculate(type, right, operator, left);
  }

  private Term divide(Lane lane, Term value) {
    // A whole number must not be divided by 0, since only one function may throw.
    Term divisor = lane.isReal() ? factor(lane) : sometimes(lane, -1, lane.constant(2));
    return value.join(
        "(%s / %s)",
        divisor,
        (Number a, Number b) ->
            lane.isReal()
                ? lane.type().cast(a.doubleValue() / b.doubleValue())
                : lane.type().cast(a.longValue() / b.longValue()));
  }

  private Term factor(Lane lane) {
    Term usual = draft.chance(50) ? lane.constant(draft.pick(List.of(1, 2, 1.5))) : weight(lane);
    if (!draft.chance(hazardShare)) {
      return usual;
    }
    return sometimes(lane, draft.pick(List.of(0, 0, -0.0, -1, 70_000, 1e30, 1 / 0.0)), usual);
  }

  /** Returns a number that is mostly small and not negative. */
  Term amount(Lane lane) {
    if (flaw() && draft.chance(30)) {
      return draft.values.of(lane.type(), scope, 1);
    }
    Term usual = draft.chance(25) ? lane.constant(draft.below(3)) : weight(lane);
    if (!draft.chance(hazardShare)) {
      return usual;
    }
    if (draft.chance(25)) {
      return Values.calculate(lane.type(), usual, "-", lane.constant(1));
    }
    if (lane.isReal()) {
      return draft.chance(25)
          ? Values.convert(special(target), Type.DOUBLE, lane.type())
          : sometimes(lane, draft.pick(List.of(0.0, -0.0, 1 / 0.0, -1 / 0.0, 3e38)), usual);
    }
    long greatest = lane.type() == Type.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
    return sometimes(
        lane, draft.pick(List.of(greatest - 9, greatest / 2, greatest / 5, 0L)), usual);
  }

  static Term special(Term vertex) {
    return vertex.map("special(%s.id() * 7 + 5)", (Node node) -> Library.special(node.id * 7 + 5));
  }

  /** Returns {@code rare} for a few pairs of a sender and a target. */
  private Term sometimes(Lane lane, Number rare, Term usual) {
    return Term.conditional(rarely(), lane.constant(rare), usual);
  }

  Term rarely() {
    int rarity = draft.pick(List.of(3, 11, 47, 211));
    return sender.join(
        "((%s.id() * 31 + %s.id()) %% " + rarity + " == 1)",
        target,
        (Node a, Node b) -> (a.id * 31 + b.id) % rarity == 1);
  }

  private Term weight(Lane lane) {
    if (!scope.has(Type.EDGE)) {
      Term hash =
          sender.join(
              "(%s.id() * 3 + %s.id() & 7)", target, (Node a, Node b) -> a.id * 3 + b.id & 7);
      return Values.convert(hash, Type.LONG, lane.type());
    }
    Term weight = draft.variable(scope, Type.EDGE).map("%s.weight()", Hop::weight);
    return Values.convert(weight, Type.DOUBLE, lane.type());
  }

  /** Compares a number of the sender with a radius. If it {@code opens}, better ones pass. */
  Term threshold(Lane lane, boolean opens) {
    Term value = lane.of(sender);
    if (draft.chance(50)) {
      value = Values.calculate(lane.type(), value, lane.falls() ? "+" : "-", amount(lane));
    }
    Term radius = lane.constant((lane.falls() ? 1 : -1) * draft.pick(List.of(0, 3, 6, 12)));
    return opens == lane.falls() ? less(lane, value, radius) : less(lane, radius, value);
  }

  /** Asks whether one number is below another, strictly or not, in one of Java's spellings. */
  Term less(Lane lane, Term left, Term right) {
    return switch (draft.below(5)) {
      case 4 ->
          left.join(
              "(Double.compare(%s, %s) < 0)",
              right, (Number a, Number b) -> Double.compare(a.doubleValue(), b.doubleValue()) < 0);
      case 0 -> Values.compare(lane.type(), right, ">=", left);
      case 1 -> not(Values.compare(lane.type(), left, ">=", right));
      default -> Values.compare(lane.type(), left, draft.word("< < <="), right);
    };
  }

  static Term not(Term test) {
    return test.map("(!%s)", (Boolean value) -> !value);
  }
}
