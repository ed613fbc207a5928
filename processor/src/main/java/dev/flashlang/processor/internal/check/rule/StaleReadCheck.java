package dev.flashlang.processor.internal.check.rule;

import dev.flashlang.processor.internal.check.analysis.ForeignLambdas;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edge;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * A lambda for foreign code gets the properties that it reads when it is made. Since a call sees
 * its own assignments, it is an error if one of those can follow while the lambda may still run.
 */
public final class StaleReadCheck {
  private final Set<Code> factories;
  private final Consumer<Finding> findings;
  private final Set<Visit> visited = new HashSet<>();

  /** A body, and the assignments that its callers may make after it returns. */
  private record Visit(Body body, Set<PropertyWrite> assignedLater) {}

  private StaleReadCheck(Set<Code> factories, Consumer<Finding> findings) {
    this.factories = factories;
    this.findings = findings;
  }

  public static void check(OperatorPass pass, Set<Code> factories, Consumer<Finding> findings) {
    if (!factories.isEmpty()) {
      var reads = new StaleReadCheck(factories, findings);
      pass.functions().forEach(function -> reads.visit(new Visit(function.body(), Set.of())));
    }
  }

  private void visit(Visit visit) {
    if (!visited.add(visit)) {
      return;
    }
    Body body = visit.body();
    for (Instruction instruction : body.instructions()) {
      Body callee = callee(instruction);
      if (callee != null) {
        Set<PropertyWrite> later = assignedAfter(body, instruction);
        later.addAll(visit.assignedLater());
        if (factories.contains(callee.code())) {
          checkLambda(body, instruction, callee, later);
        } else {
          visit(new Visit(callee, later));
        }
      }
    }
  }

  private void checkLambda(
      Body body, Instruction instruction, Body factory, Set<PropertyWrite> later) {
    AbstractInsnNode last = ForeignLambdas.lastCall(body.code(), instruction.node());
    boolean isBounded = last != null && !repeatsBetween(body.code(), instruction.node(), last);
    Set<PropertyWrite> meanwhile =
        isBounded ? assignedBetween(body, instruction.node(), last) : later;
    Effects effects = Effects.of(factory);
    Set<PropertyField> read = effects.readsOn(VertexRole.OWN);
    if (instruction.wanted().stream()
        .anyMatch(shape -> shape instanceof Edge edge && edge.atHand())) {
      effects.readsBeyond(VertexRole.OWN).stream()
          .filter(PropertyField::isOnEdge)
          .forEach(read::add);
    }
    int line = body.code().line(instruction.node());
    for (PropertyWrite write : meanwhile) {
      if (read.contains(write.property())) {
        String name = "'" + write.property().name() + "'";
        findings.accept(
            Finding.of(
                Problem.ESCAPE,
                write.site(),
                "a vertex or an edge",
                "kept in the lambda"
                    + (line > 0 ? " of line " + line : "")
                    + " while "
                    + name
                    + " is assigned",
                "Copy " + name + " into a local variable, and let the lambda capture that"));
      }
    }
  }

  /**
   * Returns the assignments that may follow {@code instruction}, in a later round of a loop too.
   */
  private static Set<PropertyWrite> assignedAfter(Body body, Instruction instruction) {
    Code code = body.code();
    AbstractInsnNode end = code.method().instructions.getLast();
    AbstractInsnNode start = instruction.node();
    for (AbstractInsnNode at = end; at != null; at = at.getPrevious()) {
      if (code.indexOf(at) > code.indexOf(start) && code.jumpsBack(at)) {
        LabelNode head = ((JumpInsnNode) at).label;
        start = code.indexOf(head) < code.indexOf(start) ? head : start;
      }
    }
    return assignedBetween(body, start, end);
  }

  private static Set<PropertyWrite> assignedBetween(
      Body body, AbstractInsnNode start, AbstractInsnNode end) {
    var assigned = new LinkedHashSet<PropertyWrite>();
    for (Instruction instruction : body.instructions()) {
      if (isBetween(body.code(), instruction.node(), start, end)) {
        Effects.of(body, instruction).writes().stream()
            .filter(write -> write.send() == null)
            .forEach(assigned::add);
      }
    }
    return assigned;
  }

  /** Returns whether a loop starts between two instructions. */
  private static boolean repeatsBetween(Code code, AbstractInsnNode start, AbstractInsnNode end) {
    return code.instructions().stream()
        .anyMatch(
            at -> code.jumpsBack(at) && isBetween(code, ((JumpInsnNode) at).label, start, end));
  }

  private static boolean isBetween(
      Code code, AbstractInsnNode node, AbstractInsnNode start, AbstractInsnNode end) {
    return code.indexOf(start) < code.indexOf(node) && code.indexOf(node) <= code.indexOf(end);
  }

  private static @Nullable Body callee(Instruction instruction) {
    return instruction.lowering() instanceof Lowering.Call call ? call.body() : null;
  }
}
