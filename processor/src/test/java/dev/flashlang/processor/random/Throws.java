package dev.flashlang.processor.random;

import java.util.List;

/** Writes statements that throw for some vertices, in the ways that the compiler must notice. */
record Throws(Draft draft) {
  Statement statement(Scope scope) {
    Term number = number(scope);
    int rarity = draft.pick(scope.insideTry ? List.of(2, 5) : List.of(3, 11, 47, 211, 1009));
    int unlucky = draft.below(rarity);
    Term rest =
        number.map(
            "((%s & 0xFFFFF) %% " + rarity + " - " + unlucky + ")",
            (Long value) -> (value & 0xFFFFF) % rarity - unlucky);
    String site = draft.name("site");
    int form = draft.below(6);
    if (form == 0) {
      Term quotient = rest.map("1 / %s", (Long divisor) -> 1 / divisor);
      return Statement.simple("long " + site + " = " + quotient, quotient::on);
    }
    if (form == 1) {
      Term test = rest.map("%s != 0", (Long value) -> value != 0);
      Term vertex = Term.conditional(test, draft.places.atHand(scope), Term.constant("null", null));
      Term id = vertex.map("%s.id()", (Node node) -> node.id);
      return Statement.simple("long " + site + " = " + id, id::on);
    }
    String format =
        form < 4 ? "if (%s == 0) throw new Trouble(\"%s\", %s)" : "insist(%s != 0, \"%s\", %s)";
    return Statement.simple(
        format.formatted(rest, site, number),
        call -> {
          if (rest.<Long>on(call) == 0) {
            throw new Trouble(site, number.<Long>on(call));
          }
        });
  }

  /** Returns the body of a lambda that may throw before it gives {@code result}. */
  Term before(Term result, Scope scope) {
    Statement first = statement(scope);
    return new Term(
        "{ " + first.code().strip() + " return " + result + "; }",
        call -> {
          first.run(call);
          return result.on(call);
        });
  }

  /** Returns a number from two vertices, such as the ends of an edge. */
  private Term number(Scope scope) {
    Term one = draft.places.atHand(scope);
    Term other = draft.places.atHand(scope);
    return one.join("(%s.id() * 8191 + %s.id())", other, (Node a, Node b) -> a.id * 8191 + b.id);
  }
}
