package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives every lambda and method reference one form: a method whose parameters are the captured
 * values and then the function's own. It follows the handle, and never a name.
 */
public final class Lambdas {
  private final Unit unit;
  private final IdentityHashMap<InvokeDynamicInsnNode, Code> bodies = new IdentityHashMap<>();
  private final Map<Code, Code> unboxed = new HashMap<>();
  private final Map<InvokeDynamicInsnNode, Code> factories = new HashMap<>();

  public Lambdas(Unit unit) {
    this.unit = unit;
  }

  /** Returns whether {@code instruction} makes a lambda or a method reference. */
  public static boolean isLambda(@Nullable AbstractInsnNode instruction) {
    return instruction instanceof InvokeDynamicInsnNode site
        && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  /** Returns the method that a lambda runs. */
  public static Handle target(InvokeDynamicInsnNode site) {
    return (Handle) site.bsmArgs[1];
  }

  /** Returns the function's parameter and return types, with its type arguments filled in. */
  public static Type signature(InvokeDynamicInsnNode site) {
    return (Type) site.bsmArgs[2];
  }

  /** Returns whether the function's parameters and result are all ordinary values. */
  public boolean hasPlainSignature(InvokeDynamicInsnNode site) {
    Type signature = signature(site);
    return !unit.isLowered(signature.getReturnType())
        && List.of(signature.getArgumentTypes()).stream().noneMatch(unit::isLowered);
  }

  /** Returns the body of a lambda that {@code host} makes. */
  public Code body(Code host, InvokeDynamicInsnNode site) {
    return bodies.computeIfAbsent(site, key -> resolve(host, site));
  }

  /** Returns {@code code} without the boxing of its result, where every result is boxed alike. */
  public Code unboxed(Code code) {
    return unboxed.computeIfAbsent(code, Lambdas::withoutBoxing);
  }

  /**
   * Returns a method that makes a lambda as an ordinary object, from the values that it reads on
   * the vertices, edges and lists that it captures; {@code null} if it does more with those.
   */
  public @Nullable Code factory(Code host, InvokeDynamicInsnNode site) {
    ReadingLambda lambda =
        factories.containsKey(site) ? null : ReadingLambda.of(unit, this, host, site);
    if (lambda != null) {
      factories.put(site, lambda.factory(host));
    }
    return factories.get(site);
  }

  /** Returns the methods that {@link #factory} has made. */
  public Set<Code> factories() {
    return Set.copyOf(factories.values());
  }

  /** Spells the {@code BinaryOperator} in a static field as {@code (a, b) -> FIELD.apply(a, b)}. */
  public static Code applying(Code host, FieldInsnNode field) {
    String descriptor = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
    MethodNode method = staticMethod(host, field, descriptor);
    field.accept(method);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitVarInsn(Opcodes.ALOAD, 1);
    RuntimeMethod.BINARY_OPERATOR_APPLY.call().accept(method);
    method.visitInsn(Opcodes.ARETURN);
    method.visitMaxs(3, 2);
    return new Code(host.owner(), method, null);
  }

  /** Starts a method whose errors are reported at an instruction of {@code host}. */
  static MethodNode staticMethod(Code host, AbstractInsnNode at, String descriptor) {
    var method = new MethodNode(Opcodes.ACC_STATIC, host.method().name, descriptor, null, null);
    if (host.line(at) > 0) {
      ControlFlowTemplates.startLine(method, host.line(at));
    }
    return method;
  }

  private Code resolve(Code host, InvokeDynamicInsnNode site) {
    Handle target = target(site);
    var parameters = new ArrayList<>(List.of(Type.getArgumentTypes(site.desc)));
    parameters.addAll(List.of(signature(site).getArgumentTypes()));
    Type result = signature(site).getReturnType();
    Code code = unit.method(target.getOwner(), target.getName(), target.getDesc());
    boolean fits =
        code != null
            && (code.isSynthetic() || unit.owners().contains(code.owner()))
            && target.getTag() != Opcodes.H_NEWINVOKESPECIAL
            && (code.method().access & Opcodes.ACC_SYNCHRONIZED) == 0
            && code.parameters().equals(parameters)
            && (code.returnType().equals(result)
                || (Boxes.isReference(code.returnType()) && Boxes.isReference(result)));
    return fits ? Objects.requireNonNull(code) : bridge(host, site, parameters, result);
  }

  /** Spells {@code Vertex::out} as {@code v -> v.out()}, with the conversions that Java adds. */
  private static Code bridge(
      Code host, InvokeDynamicInsnNode site, List<Type> parameters, Type result) {
    Handle target = target(site);
    String descriptor = Type.getMethodDescriptor(result, parameters.toArray(Type[]::new));
    MethodNode bridge = staticMethod(host, site, descriptor);
    var wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type returned = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      returned = Type.getObjectType(target.getOwner());
      bridge.visitTypeInsn(Opcodes.NEW, target.getOwner());
      bridge.visitInsn(Opcodes.DUP);
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, parameters.get(0));
    }
    int local = 0;
    for (int i = 0; i < parameters.size(); i++) {
      bridge.visitVarInsn(parameters.get(i).getOpcode(Opcodes.ILOAD), local);
      convert(bridge, parameters.get(i), wanted.get(i));
      local += parameters.get(i).getSize();
    }
    bridge.visitMethodInsn(
        opcode(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    convert(bridge, returned, result);
    bridge.visitInsn(result.getOpcode(Opcodes.IRETURN));
    bridge.visitMaxs(2 * parameters.size() + 4, local);
    return new Code(host.owner(), bridge, null);
  }

  private static int opcode(Handle target) {
    return switch (target.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  private static void convert(MethodNode method, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (to.getSort() == Type.VOID) {
      method.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (Boxes.isReference(from) && Boxes.isReference(to)) {
      if (!to.getInternalName().equals(ApiNames.OBJECT)) {
        method.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
      }
    } else if (Boxes.isReference(from)) {
      Type primitive = Objects.requireNonNullElse(Boxes.primitiveOf(from), to);
      convert(method, from, Boxes.boxOf(primitive));
      Boxes.unbox(primitive).accept(method);
      convert(method, primitive, to);
    } else if (Boxes.isReference(to)) {
      Type primitive = Objects.requireNonNullElse(Boxes.primitiveOf(to), from);
      convert(method, from, primitive);
      Boxes.box(primitive).accept(method);
    } else if (Boxes.widening(from, to) != Opcodes.NOP) {
      method.visitInsn(Boxes.widening(from, to));
    }
  }

  private static Code withoutBoxing(Code code) {
    MethodNode method = code.method();
    Origins origins = code.origins();
    var boxings = new ArrayList<AbstractInsnNode>();
    for (AbstractInsnNode instruction : code.instructions()) {
      if (instruction.getOpcode() == Opcodes.ARETURN) {
        boxings.addAll(origins.producers(instruction, 0));
      }
    }
    Type primitive = boxings.isEmpty() ? null : Boxes.boxedBy(boxings.get(0));
    if (primitive == null
        || !boxings.stream()
            .allMatch(call -> primitive.equals(Boxes.boxedBy(call)) && returnsNext(call))) {
      return code;
    }
    String descriptor = Type.getMethodDescriptor(primitive, Type.getArgumentTypes(method.desc));
    var copy = new MethodNode(method.access, method.name, descriptor, null, null);
    method.instructions.resetLabels();
    method.accept(copy);
    method.instructions.resetLabels();
    copy.maxStack++;
    AbstractInsnNode[] before = method.instructions.toArray();
    AbstractInsnNode[] after = copy.instructions.toArray();
    for (int i = 0; i < before.length; i++) {
      if (boxings.contains(before[i])) {
        copy.instructions.remove(after[i]);
      } else if (before[i].getOpcode() == Opcodes.ARETURN) {
        copy.instructions.set(after[i], new InsnNode(primitive.getOpcode(Opcodes.IRETURN)));
      }
    }
    return new Code(code.owner(), copy, code);
  }

  private static boolean returnsNext(AbstractInsnNode instruction) {
    AbstractInsnNode at = instruction.getNext();
    while (at.getOpcode() < 0 || at.getOpcode() == Opcodes.GOTO) {
      at = at instanceof JumpInsnNode jump ? jump.label : at.getNext();
    }
    return at.getOpcode() == Opcodes.ARETURN;
  }
}
