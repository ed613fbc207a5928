package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the operators of one method, the functions given to them, and the chains they form. */
public final class DriverReader {
  private final Unit unit;
  private final Lambdas lambdas;
  private final Code code;
  private final Origins origins;
  private final Consumer<Finding> findings;

  /** The operands through which functions reach operators. */
  private final Set<Origins.Use> feeds = new HashSet<>();

  private DriverReader(Unit unit, Lambdas lambdas, Code code, Consumer<Finding> findings) {
    this.unit = unit;
    this.lambdas = lambdas;
    this.code = code;
    this.origins = code.origins();
    this.findings = findings;
  }

  /** Returns the methods of the program that call operators. */
  public static List<Driver> read(Unit unit, Lambdas lambdas, Consumer<Finding> findings) {
    return unit.methods().stream()
        .filter(code -> code.owner().equals(unit.name()))
        .filter(code -> code.instructions().stream().anyMatch(at -> Operator.Kind.of(at) != null))
        .map(code -> new DriverReader(unit, lambdas, code, findings).read())
        .toList();
  }

  private Driver read() {
    var chains = new ArrayList<List<Operator>>();
    Operator previous = null;
    for (AbstractInsnNode instruction : code.instructions()) {
      Operator.Kind kind = Operator.Kind.of(instruction);
      Operator operator =
          kind == null || origins.depth(instruction) < 0
              ? null
              : operator(kind, (MethodInsnNode) instruction);
      if (operator != null) {
        if (previous == null || !follows(previous, operator)) {
          chains.add(new ArrayList<>());
        }
        chains.get(chains.size() - 1).add(operator);
        previous = operator;
      }
    }
    var absorbed = new HashSet<AbstractInsnNode>();
    code.instructions().stream().filter(this::isAbsorbed).forEach(absorbed::add);
    return new Driver(code, chains, absorbed);
  }

  /** Returns the operator, or {@code null} if the call is an error or stays on snapshots. */
  private @Nullable Operator operator(Operator.Kind kind, MethodInsnNode call) {
    int last = Type.getArgumentTypes(call.desc).length;
    var path = new ArrayList<Origins.Use>();
    var descending = new ArrayList<Boolean>();
    List<Origins.Use> arguments =
        switch (kind) {
          case ORDER -> keys(elements(call, last, path), path, descending);
          case OUTPUT, OUTPUT_TO -> elements(call, last, path);
          case PUSH, PULL, SPREAD, GROUP ->
              IntStream.rangeClosed(1, last).mapToObj(i -> new Origins.Use(call, i)).toList();
          case FILTER, LOCAL, SUM_LONG, SUM_DOUBLE, MIN, MAX, EDGES, VALUES ->
              List.of(new Origins.Use(call, last));
        };
    if (arguments == null || !arguments.stream().allMatch(use -> Lambdas.isLambda(sole(use)))) {
      if (kind != Operator.Kind.VALUES) {
        report(Problem.OPAQUE_FUNCTION, call);
        feeds.addAll(arguments == null ? List.of() : arguments);
      }
      return null;
    }
    List<Lambda> functions =
        arguments.stream().map(use -> lambda((InvokeDynamicInsnNode) sole(use))).toList();
    if (functions.isEmpty() || (!kind.writes() && functions.stream().noneMatch(this::takesOurs))) {
      return null;
    }
    feeds.addAll(arguments);
    feeds.addAll(path);
    String vertex = vertexType(functions.get(0)).getInternalName();
    if (!vertex.equals(unit.name()) && unit.hasProperties(vertex)) {
      report(Problem.OPERATOR_OUTSIDE_PROGRAM, call);
      return null;
    }
    return new Operator(kind, call, code.line(call), functions, descending);
  }

  /** Returns the stores that fill a varargs array, if it is made for this call alone. */
  private @Nullable List<Origins.Use> elements(
      MethodInsnNode call, int operand, List<Origins.Use> path) {
    AbstractInsnNode array = origins.sole(call, operand);
    if (array == null || array.getOpcode() != Opcodes.ANEWARRAY) {
      return null;
    }
    var elements = new ArrayList<Origins.Use>();
    for (Origins.Use use : origins.uses(array)) {
      AbstractInsnNode consumer = use.consumer();
      if (consumer.getOpcode() == Opcodes.AASTORE
          && constant(origins.sole(consumer, 1)) == elements.size()) {
        elements.add(new Origins.Use(consumer, 2));
      } else if (!consumer.equals(call)) {
        return null;
      }
    }
    path.addAll(elements);
    return constant(origins.sole(array, 0)) == elements.size() ? elements : null;
  }

  private @Nullable List<Origins.Use> keys(
      @Nullable List<Origins.Use> orders, List<Origins.Use> path, List<Boolean> descending) {
    if (orders == null) {
      return null;
    }
    var keys = new ArrayList<Origins.Use>();
    for (Origins.Use order : orders) {
      if (!(sole(order) instanceof MethodInsnNode call) || !call.owner.equals(ApiNames.ORDER)) {
        return null;
      }
      keys.add(new Origins.Use(call, 0));
      descending.add(call.name.equals("desc"));
    }
    path.addAll(keys);
    return keys;
  }

  private Lambda lambda(InvokeDynamicInsnNode site) {
    Map<Integer, Lambda> nested = new HashMap<>();
    Type[] captured = Type.getArgumentTypes(site.desc);
    boolean plain = lambdas.hasPlainSignature(site);
    for (int i = 0; i < captured.length; i++) {
      plain &= !unit.isLowered(captured[i]);
      if (origins.sole(site, i) instanceof InvokeDynamicInsnNode inner && Lambdas.isLambda(inner)) {
        nested.put(i, lambda(inner));
        plain &= nested.get(i).isPlain();
      }
    }
    // A sink stays an object whatever it captures, since the engine must call it under a lock.
    plain |= Type.getReturnType(site.desc).getInternalName().equals(ApiNames.SINK);
    return new Lambda(site, lambdas.body(code, site), Map.copyOf(nested), plain);
  }

  private boolean takesOurs(Lambda function) {
    return vertexType(function).getInternalName().equals(unit.name());
  }

  private static Type vertexType(Lambda function) {
    return Lambdas.signature(function.site()).getArgumentTypes()[0];
  }

  /**
   * Returns whether {@code next} is called on the result of {@code previous}, which nothing else
   * gets to see, and whether only functions are made in between.
   */
  private boolean follows(Operator previous, Operator next) {
    int depth = receiverDepth(previous);
    if (!previous.kind().continues()
        || next.kind() == Operator.Kind.VALUES
        || receiverDepth(next) != depth) {
      return false;
    }
    AbstractInsnNode at = code.next(previous.call());
    while (at != null && !at.equals(next.call())) {
      int above = origins.depth(at) - depth;
      if (operandsIfHarmless(at) > above) {
        return false;
      }
      at = code.next(at);
    }
    return at != null;
  }

  private int receiverDepth(Operator operator) {
    return origins.depth(operator.call()) - Type.getArgumentTypes(operator.call().desc).length;
  }

  /** Returns how many values an instruction without effects takes, and else a huge number. */
  private static int operandsIfHarmless(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode <= Opcodes.ALOAD) {
      return 0;
    }
    if (instruction instanceof InvokeDynamicInsnNode site && Lambdas.isLambda(site)) {
      return Type.getArgumentTypes(site.desc).length;
    }
    if (ApiNames.calls(instruction, ApiNames.ORDER) || ApiNames.isNullCheck(instruction)) {
      return 1;
    }
    return switch (opcode) {
      case Opcodes.DUP, Opcodes.POP, Opcodes.ANEWARRAY -> 1;
      case Opcodes.AASTORE -> 3;
      default -> Integer.MAX_VALUE;
    };
  }

  private boolean isAbsorbed(AbstractInsnNode producer) {
    if (!Lambdas.isLambda(producer) && !ApiNames.calls(producer, ApiNames.ORDER)) {
      return false;
    }
    List<Origins.Use> uses = origins.uses(producer);
    return !uses.isEmpty() && uses.stream().allMatch(use -> absorbs(use, producer));
  }

  private boolean absorbs(Origins.Use use, AbstractInsnNode producer) {
    AbstractInsnNode consumer = use.consumer();
    if (feeds.contains(use)) {
      return !ApiNames.calls(consumer, ApiNames.ORDER) || isAbsorbed(consumer);
    }
    return producer instanceof InvokeDynamicInsnNode site
        && Lambdas.isLambda(consumer)
        && site.equals(sole(use))
        && !lambda(site).isPlain()
        && isAbsorbed(consumer);
  }

  private @Nullable AbstractInsnNode sole(Origins.Use use) {
    return origins.sole(use.consumer(), use.operand());
  }

  private static int constant(@Nullable AbstractInsnNode instruction) {
    int opcode = instruction == null ? Opcodes.NOP : instruction.getOpcode();
    if (opcode >= Opcodes.ICONST_0 && opcode <= Opcodes.ICONST_5) {
      return opcode - Opcodes.ICONST_0;
    }
    return opcode != Opcodes.NEWARRAY && instruction instanceof IntInsnNode push
        ? push.operand
        : -1;
  }

  private void report(Problem problem, MethodInsnNode call) {
    findings.accept(Finding.of(problem, code.site(call), call.name));
  }
}
