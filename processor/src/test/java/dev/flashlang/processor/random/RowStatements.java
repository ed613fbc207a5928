package dev.flashlang.processor.random;

import dev.flashlang.Sink;
import java.util.List;

/** Writes statements that give rows to a sink. A row starts with the tag of its operator. */
record RowStatements(Draft draft, Scope scope) {
  Statement any(int depth) {
    if (scope.has(Type.NOTE) && draft.chance(70)) {
      return draft.captures.note(scope);
    }
    if (scope.has(Type.EMITTER) && draft.chance(70)) {
      Term value = draft.values.of(Type.LONG, scope, depth);
      return Statement.simple(
          "emit.accept(\"%s\", %s)".formatted(tag(), value),
          call -> sink(call, "rows").row(tag(), value.<Object>on(call)));
    }
    if (draft.chance(8)) {
      Term mark = draft.values.of(Type.MARK, scope, 0);
      return Statement.simple(
          "%s.writeTo(rows, \"%s\")".formatted(mark, tag()),
          call -> mark.<Mark>on(call).writeTo(call.world.rows, tag()));
    }
    return draft.chance(25)
        ? reusing()
        : of(draft.values.of(draft.pick(Type.VALUES), scope, depth));
  }

  /** Writes a row with a vertex and {@code value}. */
  Statement of(Term value) {
    String sink = draft.word("rows rows log");
    Term vertex = draft.places.atHand(scope);
    return Statement.simple(
        "%s.row(\"%s\", %s, %s)".formatted(sink, tag(), vertex, value),
        call -> sink(call, sink).row(tag(), vertex.<Object>on(call), value.<Object>on(call)));
  }

  /** Writes a row for each entry of a list from one object, which changes after each call. */
  private Statement reusing() {
    Term list = draft.values.of(Type.VERTICES, scope, 0);
    int form = draft.below(3);
    String format =
        switch (form) {
          case 0 ->
              "Object[] %1$s = {\"%2$s\", 0L};\n"
                  + "for (P w : %3$s) { %1$s[1] = w.id(); rows.row(%1$s); } %1$s[1] = null";
          case 1 ->
              "long[] %1$s = {0};\n"
                  + "for (P w : %3$s) { %1$s[0] = w.id(); rows.row(\"%2$s\", %1$s); } %1$s[0]++";
          default ->
              "var %1$s = new ArrayList<Long>();\n"
                  + "for (P w : %3$s) { %1$s.add(w.id()); rows.row(\"%2$s\", %1$s); %1$s.clear(); }";
        };
    return Statement.simple(
        format.formatted(draft.name("row"), tag(), list),
        call -> {
          for (Node vertex : call.world.spend(list.<List<Node>>on(call))) {
            sink(call, "rows").row(tag(), form == 0 ? vertex.id : List.of(vertex.id));
          }
        });
  }

  private String tag() {
    return scope.writes.tag();
  }

  private static Sink sink(Call call, String name) {
    return name.equals("log") ? call.world.log : call.world.rows;
  }
}
