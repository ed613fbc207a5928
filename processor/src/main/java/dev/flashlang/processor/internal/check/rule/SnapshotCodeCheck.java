package dev.flashlang.processor.internal.check.rule;

import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Origins;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Checks the code that runs on snapshots: drivers, and any class that is no program. */
public final class SnapshotCodeCheck {
  private final Unit unit;
  private final Set<AbstractInsnNode> absorbed;
  private final Consumer<Finding> findings;
  private final Set<Code> seen = new HashSet<>();

  private SnapshotCodeCheck(Unit unit, Set<AbstractInsnNode> absorbed, Consumer<Finding> findings) {
    this.unit = unit;
    this.absorbed = absorbed;
    this.findings = findings;
  }

  /**
   * Checks a unit.
   *
   * @param inside the methods that operators run. They are checked here only if other code calls
   *     them too
   * @param absorbed the lambdas that only operators use
   */
  public static void check(
      Unit unit, Set<Code> inside, Set<AbstractInsnNode> absorbed, Consumer<Finding> findings) {
    var outside = new SnapshotCodeCheck(unit, absorbed, findings);
    for (Code code : unit.methods()) {
      code.instructions().forEach(node -> outside.checkNew(code, node));
      if (code.isConstructor() && unit.owners().contains(code.owner())) {
        outside.checkInitialisers(code);
      }
      boolean isHelper =
          unit.owners().contains(code.owner()) && !code.isStatic() && !code.isConstructor();
      if (!code.isSynthetic() && !isHelper && !inside.contains(code)) {
        outside.visit(code);
      }
    }
  }

  private void checkNew(Code code, AbstractInsnNode node) {
    String made = madeBy(node);
    if (made != null && unit.hasProperties(made)) {
      report(code, node, Problem.NEW_VERTEX, Unit.simpleName(made));
    }
  }

  /**
   * Reports field initialisers that use {@code this}. They run once, on a blank instance, to give
   * the starting values of all vertices or edges.
   */
  private void checkInitialisers(Code constructor) {
    Origins origins = constructor.origins();
    for (Origins.Use use : origins.usesOfReceiver()) {
      AbstractInsnNode at = use.consumer();
      String used = "this";
      if (at instanceof FieldInsnNode field && use.operand() == 0) {
        PropertyField property = unit.property(field);
        boolean ofGraph =
            at.getOpcode() == Opcodes.GETFIELD && property != null && property.isStatic();
        used = ofGraph ? "the @Static property '" + field.name + "'" : null;
      } else if (at instanceof MethodInsnNode call && call.name.equals("<init>")) {
        used = null; // the call of super, or the enclosing instance of an anonymous class
      } else if (at instanceof MethodInsnNode call
          && use.operand() == 0
          && call.getOpcode() != Opcodes.INVOKESTATIC) {
        used = "the instance method " + call.name;
      }
      if (used != null) {
        report(constructor, at, Problem.VERTEX_IN_INITIALISER, used);
      }
    }
  }

  private void visit(Code code) {
    if (!seen.add(code)) {
      return;
    }
    Warnings.checkDriver(unit, code, findings);
    for (AbstractInsnNode node : code.instructions()) {
      if (node instanceof MethodInsnNode call) {
        checkCall(code, node, call);
      } else if (Lambdas.isLambda(node)) {
        if (!absorbed.contains(node) && !feedsOperator(code, node)) {
          Handle target = Lambdas.target((InvokeDynamicInsnNode) node);
          checkCall(
              code,
              node,
              new MethodInsnNode(
                  Opcodes.INVOKEVIRTUAL, target.getOwner(), target.getName(), target.getDesc()));
        }
      } else if (node.getOpcode() == Opcodes.PUTFIELD) {
        var field = (FieldInsnNode) node;
        boolean initialises = code.isConstructor() && code.owner().equals(field.owner);
        if (!initialises && unit.hasProperties(field.owner)) {
          report(code, node, Problem.WRITE_OUTSIDE_OPERATOR, field.name);
        }
      }
    }
  }

  /** Checks a call, or the target of a method reference. */
  private void checkCall(Code code, AbstractInsnNode at, MethodInsnNode call) {
    Operator.Kind operator = Operator.Kind.of(call);
    boolean compiled = unit.isProgram() && code.owner().equals(unit.name());
    if (operator != null && operator.writes() && !compiled) {
      report(code, at, Problem.OPERATOR_OUTSIDE_PROGRAM, call.name);
    } else if (operator != null && operator.writes() && !at.equals(call)) {
      report(code, at, Problem.OPAQUE_FUNCTION, call.name);
    } else if (call.owner.equals(ApiNames.AGGREGATES)) {
      report(code, at, Problem.AGGREGATOR_OUTSIDE_OPERATOR, call.name);
    } else if (call.owner.equals(ApiNames.TALLY) && call.name.equals("<init>")) {
      report(code, at, Problem.TALLY_OUTSIDE_OPERATOR);
    }
    Code callee = unit.method(call.owner, call.name, call.desc);
    if (callee != null) {
      visit(callee);
    }
  }

  /**
   * Returns whether a lambda goes to an operator that writes. It is then either compiled or already
   * the subject of an error.
   */
  private static boolean feedsOperator(Code code, AbstractInsnNode lambda) {
    boolean anyWrites = code.instructions().stream().anyMatch(Operator.Kind::isWriting);
    return anyWrites
        && code.origins().uses(lambda).stream()
            .anyMatch(use -> Operator.Kind.isWriting(use.consumer()));
  }

  private static @Nullable String madeBy(AbstractInsnNode node) {
    if (Lambdas.isLambda(node)) {
      Handle target = Lambdas.target((InvokeDynamicInsnNode) node);
      return target.getTag() == Opcodes.H_NEWINVOKESPECIAL ? target.getOwner() : null;
    }
    return node.getOpcode() == Opcodes.NEW ? ((TypeInsnNode) node).desc : null;
  }

  private void report(Code code, AbstractInsnNode at, Problem problem, Object... arguments) {
    findings.accept(Finding.of(problem, code.site(at), arguments));
  }
}
