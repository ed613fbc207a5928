package dev.flashlang.processor.random;

import dev.flashlang.processor.random.Statement.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the statements of operators, and the helper methods that they call. */
final class Bodies {
  private final Draft draft;
  private final Map<Type, List<Query>> queries = new HashMap<>();

  /**
   * A helper with no effects, which may be called again on other vertices. Its recursive overload
   * first moves on to {@code next} a number of times.
   */
  private record Query(
      String name, String parameter, Type takes, Statement body, Term result, Term next) {}

  Bodies(Draft draft) {
    this.draft = draft;
  }

  /** Returns a block that ends in a write, where there can be one. */
  Statement block(Scope outer, int depth) {
    Scope scope = outer.copy();
    var statements = new ArrayList<Statement>();
    for (int count = depth == 0 ? draft.below(4) / 3 : draft.below(3); count > 0; count--) {
      statements.add(statement(scope, depth));
    }
    statements.add(
        depth > 0 && draft.chance(40) ? compound(scope, depth - 1) : effect(scope, depth));
    return Statement.sequence(statements);
  }

  private Statement statement(Scope scope, int depth) {
    if ((scope.insideTry || scope.mayThrow) && draft.chance(25)) {
      return draft.failures.statement(scope);
    }
    int choice = draft.below(10);
    if (depth == 0 || choice < 3) {
      return effect(scope, depth);
    }
    if (choice < 6) {
      return declaration(draft.chance(10) ? Type.EDGES : draft.pick(Type.VALUES), scope, depth);
    }
    return choice == 6 && (scope.insideLoop || scope.mayReturn)
        ? jump(scope)
        : compound(scope, depth - 1);
  }

  private Statement declaration(Type type, Scope scope, int depth) {
    String name = draft.name("x");
    Term value = draft.values.unowned(type, scope, depth);
    scope.declare(name, type, draft.chance(50));
    return Statement.declaration(type, name, value);
  }

  private Statement jump(Scope scope) {
    Term test = draft.values.of(Type.BOOLEAN, scope, 0);
    Flow flow =
        !scope.insideLoop || (scope.mayReturn && draft.chance(25))
            ? Flow.RETURN
            : draft.pick(List.of(Flow.BREAK, Flow.CONTINUE));
    return new Statement(
        "if (" + test + ") " + flow.name().toLowerCase(Locale.ROOT) + ";\n",
        call -> test.holds(call) ? flow : Flow.NEXT);
  }

  private Statement compound(Scope scope, int depth) {
    int choice = draft.below(16);
    if (choice == 0) {
      return selection(scope, depth);
    }
    if (choice < 4) {
      Term test = draft.values.of(Type.BOOLEAN, scope, depth);
      Statement yes = block(scope, depth);
      Statement no = draft.chance(30) ? block(scope, depth) : Statement.NOTHING;
      return Statement.branch(test, yes, no);
    }
    if (choice < 9) {
      return loop(scope, depth);
    }
    if (choice > 13) {
      return Statement.sequence(List.of(new Tallies(draft).statement(scope), effect(scope, 0)));
    }
    if (choice < 11 || scope.writes == null) {
      return attempt(scope, depth);
    }
    return choice == 11 ? forEach(scope, depth) : procedure(scope, depth);
  }

  private Statement selection(Scope scope, int depth) {
    Term selector = draft.values.of(Type.INT, scope, depth);
    Scope inner = scope.copy();
    inner.insideLoop = false; // a break would leave the switch
    Statement some = block(inner, depth);
    Statement others = block(inner, depth);
    return new Statement(
        "switch (%s) { case 0, 2, 3 -> %s default -> %s }\n"
            .formatted(selector, some.block(), others.block()),
        call -> (List.of(0, 2, 3).contains(selector.<Integer>on(call)) ? some : others).run(call));
  }

  /** Visits a list with a lambda, which may write whatever the code around it may. */
  private Statement forEach(Scope scope, int depth) {
    boolean overEdges = draft.chance(30);
    String name = draft.name("each");
    Term elements = draft.values.of(overEdges ? Type.EDGES : Type.VERTICES, scope, depth);
    Scope inner = scope.lambda(name, overEdges ? Type.EDGE : Type.VERTEX);
    inner.assignable = scope.assignable;
    inner.writes = scope.writes;
    inner.insideTry = scope.insideTry;
    inner.mayThrow = scope.mayThrow;
    inner.mayReturn = true;
    Statement body = block(inner, depth);
    return Statement.simple(
        elements + ".forEach(" + name + " -> " + body.block() + ")",
        call ->
            call.world
                .spend(elements.<List<?>>on(call))
                .forEach(value -> body.run(call.with(name, value))));
  }

  private Statement loop(Scope scope, int depth) {
    Type element = draft.pick(List.of(Type.VERTEX, Type.VERTEX, Type.EDGE, Type.INT));
    String name = draft.name("each");
    Term elements =
        element == Type.INT
            ? Term.constant("new int[] {2, 0}", List.of(2, 0))
            : draft.values.of(
                element == Type.EDGE ? Type.EDGES : Type.VERTICES, scope, depth + draft.below(2));
    Scope inner = scope.copy().declare(name, element, false);
    inner.insideLoop = true;
    return Statement.loop(element, name, elements, block(inner, depth));
  }

  private Statement attempt(Scope scope, int depth) {
    Scope inner = scope.copy();
    inner.insideTry = true;
    Statement body = block(inner, depth);
    Statement handler = effect(scope.copy(), 0);
    Statement last = draft.chance(30) ? effect(scope.copy(), 0) : Statement.NOTHING;
    return Statement.attempt(body, draft.name("thrown"), handler, last);
  }

  /** Calls a new helper that writes. */
  private Statement procedure(Scope scope, int depth) {
    Term receiver = draft.values.of(Type.VERTEX, scope, 0);
    Type takes = draft.pick(Type.VALUES);
    Term argument = draft.values.unowned(takes, scope, depth);
    String name = draft.name("act");
    String parameter = draft.name("a");
    Scope inner = new Scope().declare("this", Type.VERTEX, false).declare(parameter, takes, false);
    inner.own = receiver.code().equals(scope.own) ? "this" : null;
    Term next = draft.chance(40) ? successor() : null;
    boolean stays = next == null || next.code().equals("this");
    inner.assignable = stays && receiver.code().equals(scope.assignable) ? "this" : null;
    inner.writes = scope.writes;
    inner.insideTry = scope.insideTry;
    inner.mayThrow = scope.mayThrow;
    inner.mayReturn = true;
    Statement body = block(inner, depth);
    draft.helpers.append(
        "void %s(%s %s) %s\n".formatted(name, takes.java, parameter, body.block()));
    if (next == null) {
      return Statement.simple(
          receiver + "." + name + "(" + argument + ")",
          call -> body.run(enter(call, receiver, parameter, argument)));
    }
    draft.helpers.append(
        "void %1$s(%2$s a, int left) { %1$s(a); if (left > 0) %3$s.%1$s(a, left - 1); }\n"
            .formatted(name, takes.java, next));
    return Statement.simple(
        receiver + "." + name + "(" + argument + ", 1)",
        call -> {
          Call first = enter(call, receiver, parameter, argument);
          body.run(first);
          body.run(enter(first, next, parameter, Term.variable(parameter)));
        });
  }

  /** Returns the vertex on which a recursive helper calls itself. */
  private Term successor() {
    Term self = Term.variable("this");
    return draft.chance(50) ? self : draft.places.neighbourOrSelf(self);
  }

  /** Calls a helper that returns a value, old or new. */
  Term query(Type type, Scope scope, int depth) {
    List<Query> known = queries.computeIfAbsent(type, unused -> new ArrayList<>());
    if (known.isEmpty() || draft.chance(40)) {
      known.add(newQuery(type, depth));
    }
    Query query = draft.pick(known);
    Term receiver = draft.places.receiver(scope, 0);
    Term argument = draft.values.unowned(query.takes, scope, 0);
    int levels = draft.chance(30) ? 2 : 0;
    return new Term(
        receiver + "." + query.name + "(" + argument + (levels > 0 ? ", " + levels : "") + ")",
        call -> {
          Call helper = enter(call, receiver, query.parameter, argument);
          for (int level = 0; level < levels; level++) {
            helper = enter(helper, query.next, query.parameter, Term.variable(query.parameter));
          }
          query.body.run(helper);
          return query.result.on(helper);
        });
  }

  private Query newQuery(Type type, int depth) {
    String name = draft.name("ask");
    String parameter = draft.name("a");
    Type takes = draft.pick(Type.VALUES);
    Scope scope = new Scope().declare("this", Type.VERTEX, false).declare(parameter, takes, false);
    scope.own = "this";
    Term start = draft.values.unowned(type, scope, depth);
    Statement body = Statement.NOTHING;
    Term result = start;
    if (draft.chance(50)) {
      String variable = draft.name("x");
      Statement declaration = Statement.declaration(type, variable, start);
      body =
          Statement.sequence(
              List.of(declaration, compound(scope.declare(variable, type, true), 0)));
      result = Term.variable(variable);
    }
    String code = body.code() + "return " + result + ";\n";
    draft.helpers.append(
        "%s %s(%s %s) {\n%s}\n".formatted(type.java, name, takes.java, parameter, code.indent(2)));
    Term next = successor();
    draft.helpers.append(
        "%1$s %2$s(%3$s a, int left) { return left == 0 ? %2$s(a) : %4$s.%2$s(a, left - 1); }\n"
            .formatted(type.java, name, takes.java, next));
    return new Query(name, parameter, takes, body, result, next);
  }

  private static Call enter(Call call, Term receiver, String parameter, Term argument) {
    return call.helper(receiver.code())
        .with("this", receiver.on(call))
        .with(parameter, argument.on(call));
  }

  /** Assigns a variable or a property, sends a message, or writes a row. */
  private Statement effect(Scope scope, int depth) {
    List<Scope.Variable> mutable =
        scope.variables.stream().filter(Scope.Variable::mutable).toList();
    int size = Math.min(2, depth + draft.below(2));
    if (scope.writes == null || (!mutable.isEmpty() && draft.chance(40))) {
      Scope.Variable variable = draft.pick(mutable);
      Term value = draft.values.unowned(variable.type(), scope, size);
      return Statement.simple(
          variable.name() + " = " + value, call -> call.with(variable.name(), value.on(call)));
    }
    if (scope.writesRows() && draft.chance(4 + draft.rowShare / 4)) {
      return new RowStatements(draft, scope).any(size);
    }
    return new Assignments(draft, scope, size).write();
  }
}
