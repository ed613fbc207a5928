package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.Shape.Closure;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Property;
import dev.flashlang.processor.internal.read.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Who may write what: the rules that make a race a compile error. */
final class WriteRules {
  private final Phase phase;
  private final Consumer<Finding> findings;
  private final List<Site> misplaced;
  private final Map<Property, Write> firstWrites = new HashMap<>();

  private WriteRules(Phase phase, Consumer<Finding> findings) {
    this.phase = phase;
    this.findings = findings;
    this.misplaced =
        phase.effects().findings().stream()
            .filter(finding -> finding.problem() == Problem.MISPLACED_AGGREGATOR)
            .map(Finding::site)
            .toList();
  }

  static void check(Phase phase, Consumer<Finding> findings) {
    var rules = new WriteRules(phase, findings);
    if (phase.route() != null) {
      rules.check(List.of(phase.route()), "a route");
      rules.check(phase.tests(), "the test of where");
    }
    boolean reads = phase.kind() == Phase.Kind.FILTER || phase.kind() == Phase.Kind.VALUES;
    String function = phase.operator().kind() == Operator.Kind.GROUP ? "key" : "function";
    rules.check(
        phase.functions(), reads ? "the " + function + " of " + phase.operator().name() : null);
  }

  /** With {@code forbiddenIn}, these functions may not write at all. */
  private void check(List<Function> functions, @Nullable String forbiddenIn) {
    for (Write write : Effects.of(functions).writes()) {
      if (write.send() == null && followsMisplacedAggregator(write)) {
        continue; // it was meant as a message, and has its error already
      }
      String name = write.property().name();
      String function = write.function() != null ? write.function() : forbiddenIn;
      if (write.property().isStatic()) {
        report(write, Problem.READ_ONLY_PROPERTY, name);
      } else if (function != null) {
        report(write, Problem.WRITE_IN_FUNCTION, name, function);
      } else if (write.send() == null && !owns(write)) {
        report(write, Problem.RACY_WRITE, name, phase.operator().name(), aggregatorFor(write));
      } else {
        checkAgainstFirst(write);
      }
    }
  }

  private boolean followsMisplacedAggregator(Write write) {
    Site site = write.site();
    return misplaced.stream()
        .anyMatch(other -> other.method().equals(site.method()) && other.line() == site.line());
  }

  private boolean owns(Write write) {
    return write.role() == Role.OWN
        && (write.property().isOnEdge() || phase.kind() == Phase.Kind.LOCAL);
  }

  private void checkAgainstFirst(Write write) {
    Write first = firstWrites.computeIfAbsent(write.property(), property -> write);
    String name = write.property().name();
    if (first.aggregate() != write.aggregate()) {
      report(
          write,
          Problem.MIXED_WRITES,
          name,
          first.aggregate().spelling(),
          write.aggregate().spelling());
    } else if (!combiner(first).equals(combiner(write))) {
      report(write, Problem.MIXED_WRITES, name, "reduce", "a reduce with another function");
    } else if (!foldedCasts(first).equals(foldedCasts(write))) {
      report(write, Problem.MIXED_WRITES, name, "reduce", "a reduce with another cast");
    }
  }

  /** Returns what identifies the function of a {@code reduce}, wherever it is spelled. */
  private static List<Object> combiner(Write write) {
    Function combiner = write.send() == null ? null : write.send().combiner();
    return combiner == null
        ? List.of()
        : List.of(
            combiner.body().code().fingerprint(),
            ((Closure) combiner.closure().shape()).captured());
  }

  /** Returns the casts that apply once, to the result of a {@code reduce}. */
  private static List<Object> foldedCasts(Write write) {
    Operation.Send send = write.send();
    return send == null || send.combiner() == null ? List.of() : send.numericCasts();
  }

  /** Guesses the aggregator that was meant from how the value is computed. */
  private static String aggregatorFor(Write write) {
    AbstractInsnNode value = write.code().origins().sole(write.instruction(), 1);
    if (value instanceof MethodInsnNode call && Set.of("min", "max").contains(call.name)) {
      return call.name;
    }
    int opcode = value == null ? Opcodes.NOP : value.getOpcode();
    if (opcode >= Opcodes.IADD && opcode <= Opcodes.DSUB) {
      return "sum";
    }
    if (write.property().storage() == Storage.BOOLEAN) {
      return opcode == Opcodes.IAND || opcode == Opcodes.ICONST_0 ? "and" : "or";
    }
    return "first";
  }

  private void report(Write write, Problem problem, Object... arguments) {
    findings.accept(Finding.of(problem, write.site(), arguments));
  }
}
