package dev.flashlang.processor.random;

import dev.flashlang.processor.random.Mark.Far;
import dev.flashlang.processor.random.Mark.Near;

/**
 * Writes expressions that make and match a {@link Mark}. A JDK without record patterns gets another
 * spelling of the same meaning, so that a seed is the same program on every JDK.
 */
record Marks(Draft draft) {
  private static final boolean HAS_RECORD_PATTERNS = Runtime.version().feature() >= 21;

  Term make(Scope scope) {
    Term number = draft.values.of(Type.INT, scope, 0);
    Term id = draft.variable(scope, Type.VERTEX).map("%s.id()", (Node node) -> node.id);
    return Term.conditional(
        draft.values.of(Type.BOOLEAN, scope, 0),
        number.map("(Mark) new Mark.Near(%s)", (Integer hops) -> new Near(hops)),
        id.join("new Mark.Far(%s, %s)", number, (Long far, Integer cost) -> new Far(far, cost)));
  }

  /** Returns an {@code int} that a pattern takes from a mark. */
  Term match(Scope scope) {
    Term mark = draft.values.of(Type.MARK, scope, 0);
    Term other = draft.values.operand(Type.INT, scope, 0);
    String name = draft.name("b");
    int form = draft.below(3);
    if (form == 0) {
      return selection(mark, name, other);
    }
    String format =
        form == 1 && HAS_RECORD_PATTERNS
            ? "(%s instanceof Mark.Near(int %s) ? %2$s : %s)"
            : "(%s instanceof Mark.Near %s ? %2$s.hops() : %s)";
    return new Term(
        format.formatted(mark, name, other),
        call -> mark.<Mark>on(call) instanceof Near near ? near.hops() : other.<Integer>on(call));
  }

  private static Term selection(Term mark, String name, Term other) {
    String format =
        HAS_RECORD_PATTERNS
            ? "(switch (%s) { case Mark.Near(int %s) when %2$s > 1 -> %2$s; case Mark.Near %2$s ->"
                + " %s; case Mark.Far(long %2$s, var %2$sc) -> (int) %2$s - %2$sc; })"
            : "(%s instanceof Mark.Near %s ? (%2$s.hops() > 1 ? %2$s.hops() : %s)"
                + " : (int) ((Mark.Far) %1$s).id() - ((Mark.Far) %1$s).cost())";
    return new Term(
        format.formatted(mark, name, other),
        call -> {
          Mark value = mark.on(call);
          if (value instanceof Near near) {
            return near.hops() > 1 ? near.hops() : other.<Integer>on(call);
          }
          return (int) ((Far) value).id() - ((Far) value).cost();
        });
  }
}
