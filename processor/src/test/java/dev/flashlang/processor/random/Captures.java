package dev.flashlang.processor.random;

import dev.flashlang.Sink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects of the driver whose effects the compiler cannot read from an operator's own code: a
 * sink with a memory, a function that looks at the run, and variables that are {@code null}.
 */
final class Captures {
  private final Draft draft;
  private final boolean remembersInArray;
  private @Nullable Property peeked;

  Captures(Draft draft) {
    this.draft = draft;
    remembersInArray = draft.chance(50);
  }

  /** Declares some of them. Most programs get none, since they stand in the way of fusion. */
  Statement declare(Scope scope) {
    var statements = new ArrayList<Statement>();
    if (draft.chance(15)) {
      scope.declare("memory", Type.MEMORY, false);
      statements.add(memory());
    }
    if (draft.chance(15)) {
      scope.declare("emit", Type.EMITTER, false);
      statements.add(text("ObjLongConsumer<String> emit = (tag, x) -> rows.row(tag, x)"));
    }
    if (draft.chance(15)) {
      scope.declare("noSet", Type.NULLS, false);
      statements.add(text("VertexSet<P> noSet = null; Vertices<P> noList = null; P noOne = null"));
    }
    Property property = draft.properties.get(0);
    if (Type.NUMBERS.contains(property.storage().type) && draft.chance(20)) {
      peeked = property;
      scope.declare("peek", Type.PEEK, false);
      String lambda = "id -> " + Values.field(Term.variable("all.vertex(id)"), property);
      String format = draft.chance(50) ? "%s" : "P.<LongToDoubleFunction>hidden(%s)";
      statements.add(text("LongToDoubleFunction peek = " + format.formatted(lambda)));
    }
    return Statement.sequence(statements);
  }

  private static Statement text(String code) {
    return Statement.simple(code, call -> {});
  }

  private Statement memory() {
    if (remembersInArray) {
      return Statement.simple(
          "long[] memory = new long[4];\nSink note = r -> memory[(int) ((Long) r[0] & 3)]++",
          call -> {
            long[] counts = new long[4];
            Sink note = row -> counts[(int) ((Long) row[0] & 3)]++;
            call.with("memory", counts).with("note", note);
          });
    }
    return Statement.simple(
        "var memory = new HashSet<Object>();\nSink note = r -> memory.add(r[0])",
        call -> {
          var seen = new HashSet<Object>();
          Sink note = row -> seen.add(row[0]);
          call.with("memory", seen).with("note", note);
        });
  }

  /** Returns the scope of an action, which may write to the memory or read it, but not both. */
  Scope forAction(Scope driver) {
    Scope scope = driver.copy();
    if (scope.has(Type.MEMORY) && draft.chance(50)) {
      scope.variables.removeAll(scope.of(Type.MEMORY));
      scope.declare("note", Type.NOTE, false);
    }
    return scope;
  }

  /** Writes to the sink with the memory. */
  Statement note(Scope scope) {
    Term id = id(scope);
    return Statement.simple(
        "note.row(" + id + ")", call -> ((Sink) call.variable("note")).row(id.<Long>on(call)));
  }

  /** Often returns a number from the memory or the function, if there is one in scope. */
  Optional<Term> number(Type type, Scope scope) {
    if (scope.has(Type.MEMORY) && draft.chance(50)) {
      return Optional.of(Values.convert(recall(scope), Type.LONG, type));
    }
    if (scope.has(Type.PEEK) && draft.chance(50)) {
      return Optional.of(Values.convert(peek(scope), Type.DOUBLE, type));
    }
    return Optional.empty();
  }

  private Term recall(Scope scope) {
    Term memory = Term.variable("memory");
    return remembersInArray
        ? memory.join(
            "%s[(int) (%s & 3)]", id(scope), (long[] counts, Long id) -> counts[(int) (id & 3)])
        : memory.join(
            "(%s.contains(%s) ? 5L : 0L)",
            id(scope), (Set<?> seen, Long id) -> seen.contains(id) ? 5L : 0L);
  }

  /** The function sees the state before the operator, even of the vertex that the call owns. */
  private Term peek(Scope scope) {
    Term id = id(scope);
    var vertex = new Term("", call -> call.world.vertex(id.<Long>on(call)));
    Term value = Values.field(vertex, peeked);
    return new Term(
        "peek.applyAsDouble(" + id + ")", call -> Type.DOUBLE.cast(value.<Object>on(call)));
  }

  private Term id(Scope scope) {
    Term vertex = draft.places.atHand(scope);
    return (draft.chance(40) ? draft.places.neighbourOrSelf(vertex) : vertex)
        .map("%s.id()", (Node node) -> node.id);
  }

  /** Returns a test of a vertex that throws, because it uses one of the nulls. */
  Term nullTest(Term vertex) {
    List<String> uses =
        List.of(
            "noSet.contains(%s)",
            "(noSet.size() > %s.rating)",
            "(noSet.isEmpty() || %s.rating > 0)",
            "noList.contains(%s)",
            "(noList.size() > %s.rating)",
            "(noList.min() == %s)",
            "(noOne.rating < %s.rating)",
            "%s.isBefore(noOne)");
    return vertex.map(
        draft.pick(uses),
        unused -> {
          throw new NullPointerException();
        });
  }

  /** Returns a test that no vertex passes, which the compiler cannot know. */
  static Term never(Term vertex) {
    return vertex.map("(%s.id() < -99)", (Node node) -> node.id < -99);
  }
}
