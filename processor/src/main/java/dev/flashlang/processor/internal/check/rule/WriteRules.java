package dev.flashlang.processor.internal.check.rule;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.body.Update;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.check.shape.ValueShape.Closure;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Origins;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Who may write what: the rules that make a race a compile error. */
public final class WriteRules {
  private static final String ONLY_SEND =
      "Send to vertices with lower, raise, |= or or &= and, and do the rest in a following operator";

  private final OperatorPass pass;
  private final Consumer<Finding> findings;
  private final List<Site> misplaced;
  private final Map<PropertyField, PropertyWrite> firstWrites = new HashMap<>();

  private WriteRules(OperatorPass pass, Consumer<Finding> findings) {
    this.pass = pass;
    this.findings = findings;
    this.misplaced =
        pass.effects().findings().stream()
            .filter(finding -> finding.problem() == Problem.MISPLACED_AGGREGATOR)
            .map(Finding::site)
            .toList();
  }

  public static void check(OperatorPass pass, Consumer<Finding> findings) {
    var rules = new WriteRules(pass, findings);
    if (pass.route() != null) {
      rules.check(List.of(pass.route()), "a route");
      rules.check(pass.tests(), "the test of where");
    }
    boolean reads =
        pass.kind() == OperatorPass.Kind.FILTER || pass.kind() == OperatorPass.Kind.VALUES;
    String function = pass.operator().kind() == Operator.Kind.GROUP ? "key" : "function";
    rules.check(
        pass.functions(), reads ? "the " + function + " of " + pass.operator().name() : null);
    Site row = pass.spreads() ? pass.effects().firstRow() : null;
    if (row != null) {
      findings.accept(Finding.of(Problem.SPREAD_ACTION, row, "write rows", ONLY_SEND));
    }
  }

  /** With {@code forbiddenIn}, these functions may not write at all. */
  private void check(List<AnalysedFunction> functions, @Nullable String forbiddenIn) {
    for (PropertyWrite write : Effects.of(functions).writes()) {
      if (write.send() == null && followsMisplacedAggregator(write)) {
        continue; // it was meant as a message, and has its error already
      }
      String name = write.property().name();
      String function = write.function() != null ? write.function() : forbiddenIn;
      if (write.property().isStatic()) {
        report(write, Problem.READ_ONLY_PROPERTY, name);
      } else if (function != null) {
        report(write, Problem.WRITE_IN_FUNCTION, name, function);
      } else if (pass.spreads() && write.property().isOnEdge()) {
        report(
            write,
            Problem.SPREAD_ACTION,
            "write '" + name + "', which belongs to an edge",
            ONLY_SEND);
      } else if (pass.spreads() && !converges(write.aggregator())) {
        report(
            write,
            Problem.SPREAD_ACTION,
            "write '" + name + "' with " + write.aggregator().spelling(),
            remedyInSpread(write));
      } else if (write.send() == null && !owns(write)) {
        report(write, Problem.RACY_WRITE, name, pass.operator().name(), remedyForRace(write));
      } else {
        checkAgainstFirst(write);
      }
    }
  }

  private boolean followsMisplacedAggregator(PropertyWrite write) {
    Site site = write.site();
    return misplaced.stream()
        .anyMatch(other -> other.method().equals(site.method()) && other.line() == site.line());
  }

  private static boolean converges(Aggregator aggregator) {
    Update update = aggregator.update();
    return update != null && update.converges();
  }

  private boolean owns(PropertyWrite write) {
    return write.role() == VertexRole.OWN
        && (write.property().isOnEdge() || pass.kind() == OperatorPass.Kind.LOCAL);
  }

  private void checkAgainstFirst(PropertyWrite write) {
    PropertyWrite first = firstWrites.computeIfAbsent(write.property(), property -> write);
    String name = write.property().name();
    String spelling = write.aggregator().spelling();
    if (first.aggregator() != write.aggregator()) {
      report(write, Problem.MIXED_WRITES, name, first.aggregator().spelling(), spelling);
    } else if (!combiner(first).equals(combiner(write))) {
      report(
          write, Problem.MIXED_WRITES, name, spelling, "a " + spelling + " with another function");
    } else if (!foldedCasts(first).equals(foldedCasts(write))) {
      report(write, Problem.MIXED_WRITES, name, spelling, "a " + spelling + " with another cast");
    }
  }

  /** Returns what identifies the function of a {@code reduce}, wherever it is spelled. */
  private static List<Object> combiner(PropertyWrite write) {
    AnalysedFunction combiner = write.send() == null ? null : write.send().combiner();
    return combiner == null
        ? List.of()
        : List.of(
            combiner.body().code().fingerprint(),
            ((Closure) combiner.closure().shape()).captured());
  }

  /** Returns the casts that apply once, to the result of a {@code reduce}. */
  private static List<Object> foldedCasts(PropertyWrite write) {
    Lowering.Send send = write.send();
    return send == null || send.combiner() == null ? List.of() : send.numericCasts();
  }

  private static String remedyInSpread(PropertyWrite write) {
    Aggregator meant = write.send() == null ? aggregatorFor(write) : write.aggregator();
    Aggregator keeping = meant.keepingOldValue(null);
    return converges(keeping)
        ? "Write " + keeping.assignmentTo(write.property().name())
        : ONLY_SEND;
  }

  private static String remedyForRace(PropertyWrite write) {
    String name = write.property().name();
    Aggregator replacing = aggregatorFor(write);
    Origins origins = write.code().origins();
    AbstractInsnNode value = origins.sole(write.node(), 1);
    if (value == null
        || replacing.keepingOldValue(value) == replacing
        || !(origins.sole(value, 0) instanceof FieldInsnNode read && read.name.equals(name))) {
      return replacing.assignmentTo(name);
    }
    return replacing.assignmentTo(name)
        + ", or "
        + replacing.keepingOldValue(value).assignmentTo(name)
        + " to keep the old value";
  }

  private static Aggregator aggregatorFor(PropertyWrite write) {
    AbstractInsnNode value = write.code().origins().sole(write.node(), 1);
    return Aggregator.suggestedFor(value, write.property().storage());
  }

  private void report(PropertyWrite write, Problem problem, Object... arguments) {
    findings.accept(Finding.of(problem, write.site(), arguments));
  }
}
