package dev.flashlang.processor.random;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A statement: its Java source, ending in a line break, and its effect in the naive evaluation. */
record Statement(String code, Function<Call, Flow> effect) {
  /** How a statement ends. */
  enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN
  }

  static final Statement NOTHING = sequence(List.of());

  static Statement simple(String code, Consumer<Call> effect) {
    return new Statement(
        code + ";\n",
        call -> {
          effect.accept(call);
          return Flow.NEXT;
        });
  }

  static Statement sequence(List<Statement> statements) {
    return new Statement(
        statements.stream().map(Statement::code).collect(Collectors.joining()),
        call -> {
          for (Statement statement : statements) {
            Flow flow = statement.run(call);
            if (flow != Flow.NEXT) {
              return flow;
            }
          }
          return Flow.NEXT;
        });
  }

  static Statement declaration(Type type, String name, Term value) {
    return simple(type.java + " " + name + " = " + value, call -> call.with(name, value.on(call)));
  }

  static Statement branch(Term test, Statement yes, Statement no) {
    String otherwise = no.code().isEmpty() ? "" : " else " + no.block();
    return new Statement(
        "if (" + test + ") " + yes.block() + otherwise + "\n",
        call -> test.holds(call) ? yes.run(call) : no.run(call));
  }

  static Statement loop(Type element, String name, Term elements, Statement body) {
    return new Statement(
        "for (" + element.java + " " + name + " : " + elements + ") " + body.block() + "\n",
        call -> {
          for (Object value : call.world.spend(elements.<List<?>>on(call))) {
            Flow flow = body.run(call.with(name, value));
            if (flow == Flow.BREAK || flow == Flow.RETURN) {
              return flow == Flow.RETURN ? flow : Flow.NEXT;
            }
          }
          return Flow.NEXT;
        });
  }

  /** Returns a {@code try} that catches whatever generated code throws. */
  static Statement attempt(Statement body, String name, Statement handler, Statement last) {
    String caught =
        "NullPointerException | ArithmeticException | IndexOutOfBoundsException | Trouble";
    return new Statement(
        "try %s catch (%s %s) %s finally %s\n"
            .formatted(body.block(), caught, name, handler.block(), last.block()),
        call -> {
          try {
            return body.run(call);
          } catch (NullPointerException
              | ArithmeticException
              | IndexOutOfBoundsException
              | Trouble e) {
            return handler.run(call);
          } finally {
            last.run(call);
          }
        });
  }

  Flow run(Call call) {
    return effect.apply(call);
  }

  /** Returns the source in braces. */
  String block() {
    return "{\n" + code.indent(2) + "}";
  }
}
