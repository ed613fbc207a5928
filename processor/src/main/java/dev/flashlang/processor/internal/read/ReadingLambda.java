package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.link.Boxes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A lambda that only reads from the vertices, edges and lists that it captures, and so can become
 * an object that holds the values. For {@code i -> i * v.a} this makes:
 *
 * <pre>{@code
 * static IntUnaryOperator factory(P v) {
 *   int a = 0;
 *   RuntimeException failure = null;
 *   try { a = v.a; } catch (RuntimeException e) { failure = e; }
 *   return i -> { if (failure != null) throw failure; return i * a; };
 * }
 * }</pre>
 *
 * <p>So a {@code null} vertex or a missing weight throws only if the lambda gets to the read.
 */
final class ReadingLambda {
  private static final Type FAILURE = Type.getType(RuntimeException.class);

  /** A method has at most 255 words of parameters, and a read takes up to three. */
  private static final int MOST_READS = 60;

  private final Unit unit;
  private final InvokeDynamicInsnNode site;
  private final Code body;
  private final List<Type> captured;

  /** The reads of each captured value that is no object, by its variable in the body. */
  private final Map<Integer, List<CapturedRead>> reads = new HashMap<>();

  /** For each load of such a value: one read, or all that an inner lambda needs. */
  private final Map<AbstractInsnNode, List<CapturedRead>> loads = new HashMap<>();

  private final Map<AbstractInsnNode, ReadingLambda> inner = new HashMap<>();

  private ReadingLambda(Unit unit, InvokeDynamicInsnNode site, Code body) {
    this.unit = unit;
    this.site = site;
    this.body = body;
    this.captured = List.of(Type.getArgumentTypes(site.desc));
    for (int i = 0; i < captured.size(); i++) {
      if (unit.isLowered(captured.get(i))) {
        reads.put(variableOf(i), new ArrayList<>());
      }
    }
  }

  /** Returns the lambda that {@code host} makes at {@code site}, if it is of this kind. */
  static @Nullable ReadingLambda of(
      Unit unit, Lambdas lambdas, Code host, InvokeDynamicInsnNode site) {
    var lambda = new ReadingLambda(unit, site, lambdas.body(host, site));
    boolean fits =
        lambdas.hasPlainSignature(site)
            && lambda.findInnerLambdas(lambdas)
            && lambda.findReads()
            && lambda.reads.values().stream().mapToInt(List::size).sum() <= MOST_READS;
    return fits ? lambda : null;
  }

  /** Adds the new body to the program, and returns the method that makes the object. */
  Code factory(Code host) {
    MethodNode method = Lambdas.staticMethod(host, site, site.desc);
    var arguments = new InsnList();
    int free = variableOf(captured.size());
    for (int i = 0; i < captured.size(); i++) {
      int variable = variableOf(i);
      if (!reads.containsKey(variable)) {
        arguments.add(new VarInsnNode(captured.get(i).getOpcode(Opcodes.ILOAD), variable));
      }
      for (CapturedRead read : reads.getOrDefault(variable, List.of())) {
        attempt(method, variable, read, free);
        arguments.add(pair(read, free));
        free += 1 + read.type().getSize();
      }
    }
    method.instructions.add(arguments);
    method.instructions.add(newSite());
    method.visitInsn(Opcodes.ARETURN);
    method.visitMaxs(free + 2, free);
    return new Code(host.owner(), method, null);
  }

  /**
   * Returns whether each lambda inside this one that captures such a variable only reads from it
   * too.
   */
  private boolean findInnerLambdas(Lambdas lambdas) {
    for (AbstractInsnNode instruction : body.instructions()) {
      if (!(instruction instanceof InvokeDynamicInsnNode made && Lambdas.isLambda(made))) {
        continue;
      }
      List<Type> types = List.of(Type.getArgumentTypes(made.desc));
      if (types.stream().noneMatch(unit::isLowered)) {
        continue;
      }
      ReadingLambda lambda = of(unit, lambdas, body, made);
      if (lambda == null) {
        return false;
      }
      inner.put(made, lambda);
      var operands = new OperandLoads(body);
      for (int i = 0; i < types.size(); i++) {
        if (unit.isLowered(types.get(i))) {
          VarInsnNode load = operands.of(made, i);
          if (load == null || !reads.containsKey(load.var)) {
            return false;
          }
          loads.put(load, lambda.reads.get(lambda.variableOf(i)));
        }
      }
    }
    return true;
  }

  private boolean findReads() {
    for (AbstractInsnNode instruction : body.instructions()) {
      if (instruction instanceof VarInsnNode load && reads.containsKey(load.var)) {
        if (!loads.containsKey(load)) {
          CapturedRead read =
              load.getOpcode() == Opcodes.ALOAD ? CapturedRead.after(unit, body, load) : null;
          if (read == null) {
            return false;
          }
          loads.put(load, List.of(read));
        }
        reads.get(load.var).addAll(loads.get(load));
      }
    }
    return true;
  }

  /** Adds a body that takes a failure and a value for each read, and returns its lambda. */
  private InvokeDynamicInsnNode newSite() {
    var types = new ArrayList<Type>();
    var moved = new HashMap<Integer, Integer>();
    var places = new HashMap<CapturedRead, Integer>();
    for (int i = 0; i < captured.size(); i++) {
      if (!reads.containsKey(variableOf(i))) {
        moved.put(variableOf(i), words(types));
        types.add(captured.get(i));
      }
      for (CapturedRead read : reads.getOrDefault(variableOf(i), List.of())) {
        places.put(read, words(types));
        types.addAll(List.of(FAILURE, read.type()));
      }
    }
    String factory =
        Type.getMethodDescriptor(Type.getReturnType(site.desc), types.toArray(Type[]::new));
    int shift = words(types) - words(captured);
    types.addAll(body.parameters().subList(captured.size(), body.parameters().size()));
    MethodNode copy =
        copy(types, variable -> moved.getOrDefault(variable, variable + shift), places);
    copy.maxLocals += shift;
    copy.maxStack += words(types);
    unit.main().methods.add(copy);

    Object[] arguments = site.bsmArgs.clone();
    arguments[1] = new Handle(Opcodes.H_INVOKESTATIC, unit.name(), copy.name, copy.desc, false);
    return new InvokeDynamicInsnNode(site.name, factory, site.bsm, arguments);
  }

  private MethodNode copy(
      List<Type> parameters, IntUnaryOperator renumber, Map<CapturedRead, Integer> places) {
    MethodNode original = body.method();
    String stem = original.name.replaceFirst("^lambda\\$", "").replaceAll("[<>]", "");
    var copy =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "lambda$" + stem + "$reads" + unit.main().methods.size(),
            Type.getMethodDescriptor(body.returnType(), parameters.toArray(Type[]::new)),
            null,
            null);
    Map<LabelNode, LabelNode> labels = ControlFlowTemplates.copyLabelsAndHandlers(original, copy);
    var replaced = new HashSet<AbstractInsnNode>();
    places.keySet().forEach(read -> replaced.addAll(read.path()));
    for (AbstractInsnNode node : original.instructions) {
      if (loads.containsKey(node)) {
        for (CapturedRead read : loads.get(node)) {
          boolean isHere = read.path().get(0).equals(body.next(node));
          int place = places.get(read);
          copy.instructions.add(isHere ? valueOrThrow(read, place) : pair(read, place));
        }
      } else if (inner.containsKey(node)) {
        copy.instructions.add(inner.get(node).newSite());
      } else if (!replaced.contains(node)) {
        copy.instructions.add(renumbered(node.clone(labels), renumber));
      }
    }

    copy.visitMaxs(original.maxStack, original.maxLocals);
    return copy;
  }

  private static AbstractInsnNode renumbered(AbstractInsnNode node, IntUnaryOperator renumber) {
    if (node instanceof VarInsnNode access) {
      access.var = renumber.applyAsInt(access.var);
    } else if (node instanceof IincInsnNode increment) {
      increment.var = renumber.applyAsInt(increment.var);
    }
    return node;
  }

  /** Leaves the failure of a read in the variable {@code place}, and its value in the next. */
  private static void attempt(MethodNode method, int variable, CapturedRead read, int place) {
    int store = read.type().getOpcode(Opcodes.ISTORE);
    ControlFlowTemplates.tryCatch(
        method,
        () -> {
          method.visitVarInsn(Opcodes.ALOAD, variable);
          read.path().forEach(node -> method.instructions.add(node.clone(Map.of())));
          method.visitVarInsn(store, place + 1);
          method.visitInsn(Opcodes.ACONST_NULL);
        },
        FAILURE,
        () -> {
          method.visitInsn(Boxes.zero(read.type()));
          method.visitVarInsn(store, place + 1);
        });
    method.visitVarInsn(Opcodes.ASTORE, place);
  }

  private static InsnList pair(CapturedRead read, int place) {
    var code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ALOAD, place));
    code.add(new VarInsnNode(read.type().getOpcode(Opcodes.ILOAD), place + 1));
    return code;
  }

  private static InsnList valueOrThrow(CapturedRead read, int place) {
    InsnList code = ControlFlowTemplates.throwIfPresent(place);
    code.add(new VarInsnNode(read.type().getOpcode(Opcodes.ILOAD), place + 1));
    return code;
  }

  private int variableOf(int position) {
    return words(captured.subList(0, position));
  }

  private static int words(List<Type> types) {
    return types.stream().mapToInt(Type::getSize).sum();
  }
}
