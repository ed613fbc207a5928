package dev.flashlang.processor.internal.read;

import dev.flashlang.processor.internal.diagnostic.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** A method with a body. There is one instance for each, so identity compares them. */
public final class Code {
  private final String owner;
  private final MethodNode method;
  private final @Nullable Code original;
  private final Set<LabelNode> jumpTargets = new HashSet<>();
  private @Nullable Origins origins;

  Code(String owner, MethodNode method, @Nullable Code original) {
    this.owner = owner;
    this.method = method;
    this.original = original;
    method.tryCatchBlocks.forEach(block -> jumpTargets.add(block.handler));
    method.instructions.forEach(instruction -> jumpTargets.addAll(targets(instruction)));
  }

  /** Returns the labels to which an instruction may jump. A switch has its default last. */
  public static List<LabelNode> targets(AbstractInsnNode instruction) {
    var labels = new ArrayList<LabelNode>();
    if (instruction instanceof JumpInsnNode jump) {
      labels.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      labels.addAll(table.labels);
      labels.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      labels.addAll(lookup.labels);
      labels.add(lookup.dflt);
    }
    return labels;
  }

  /** Returns whether the instruction after this one may run next. */
  public static boolean fallsThrough(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return opcode != Opcodes.ATHROW && (opcode < Opcodes.GOTO || opcode > Opcodes.RETURN);
  }

  /** Returns whether a jump or an exception leads to {@code node}. */
  public boolean isJumpTarget(AbstractInsnNode node) {
    return node instanceof LabelNode label && jumpTargets.contains(label);
  }

  public boolean isConstructor() {
    return method.name.equals("<init>");
  }

  public String owner() {
    return owner;
  }

  public MethodNode method() {
    return method;
  }

  /** Returns the method of the class file that this one is, or was derived from. */
  public Code declaration() {
    return original == null ? this : original;
  }

  public boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  public boolean isSynthetic() {
    return (method.access & Opcodes.ACC_SYNTHETIC) != 0;
  }

  /** Returns the parameter types, the receiver's first. */
  public List<Type> parameters() {
    var types = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    if (!isStatic()) {
      types.add(0, Type.getObjectType(owner));
    }
    return types;
  }

  public Type returnType() {
    return Type.getReturnType(method.desc);
  }

  /** Returns where each value of this method comes from. */
  public Origins origins() {
    if (origins == null) {
      origins = new Origins(owner, method);
    }
    return origins;
  }

  /** Returns the position of an instruction, counting labels and line numbers. */
  public int indexOf(AbstractInsnNode instruction) {
    return method.instructions.indexOf(instruction);
  }

  /** Returns the next instruction, unless control can also reach that from elsewhere. */
  public @Nullable AbstractInsnNode next(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction.getNext(); at != null; at = at.getNext()) {
      if (isJumpTarget(at)) {
        return null;
      }
      if (at.getOpcode() >= 0) {
        return at;
      }
    }
    return null;
  }

  /** Returns whether {@code instruction} closes a loop. */
  public boolean jumpsBack(AbstractInsnNode instruction) {
    return instruction instanceof JumpInsnNode jump && indexOf(jump.label) < indexOf(jump);
  }

  /**
   * Returns whether every path from the start to a return passes {@code instruction} once, if
   * nothing throws.
   */
  public boolean runsExactlyOnce(AbstractInsnNode instruction) {
    boolean mayBeSkipped =
        reachable(List.of(method.instructions.getFirst()), instruction).stream()
            .anyMatch(at -> at.getOpcode() >= Opcodes.IRETURN && at.getOpcode() <= Opcodes.RETURN);
    return !mayBeSkipped && !reachable(successors(instruction), instruction).contains(instruction);
  }

  /**
   * Returns whether control runs from one instruction to the other without meeting another path.
   */
  public boolean runsStraight(AbstractInsnNode from, AbstractInsnNode to) {
    AbstractInsnNode at = from;
    while (at != null && !at.equals(to)) {
      at = next(at);
    }
    return at != null;
  }

  /**
   * Returns the position in {@link #parameters} for which a producer of {@link Origins} stands, or
   * -1.
   */
  public int parameterPosition(AbstractInsnNode producer) {
    List<Type> types = parameters();
    int variable = 0;
    for (int position = 0; position < types.size(); position++) {
      if (origins().parameter(variable).equals(producer)) {
        return position;
      }
      variable += types.get(position).getSize();
    }
    return -1;
  }

  /**
   * Returns the nodes that control can reach without a throw, and without going on from {@code
   * stop}.
   */
  private static Set<AbstractInsnNode> reachable(
      List<AbstractInsnNode> starts, AbstractInsnNode stop) {
    var found = new HashSet<>(starts);
    var waiting = new ArrayDeque<>(starts);
    while (!waiting.isEmpty()) {
      AbstractInsnNode at = waiting.pop();
      if (!at.equals(stop)) {
        successors(at).stream().filter(found::add).forEach(waiting::add);
      }
    }
    return found;
  }

  private static List<AbstractInsnNode> successors(AbstractInsnNode node) {
    var successors = new ArrayList<AbstractInsnNode>(targets(node));
    if (fallsThrough(node) && node.getNext() != null) {
      successors.add(node.getNext());
    }
    return successors;
  }

  /** Returns the real instructions, without labels and line numbers. */
  public List<AbstractInsnNode> instructions() {
    var real = new ArrayList<AbstractInsnNode>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        real.add(instruction);
      }
    }
    return real;
  }

  /** Returns a text that is equal for methods with the same instructions. */
  public String fingerprint() {
    var writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, 0, owner, null, ApiNames.OBJECT, null);
    MethodVisitor copy = writer.visitMethod(0, "copy", method.desc, null, null);
    method.instructions.resetLabels();
    method.tryCatchBlocks.forEach(block -> block.accept(copy));
    for (AbstractInsnNode instruction : method.instructions) {
      if (!(instruction instanceof LineNumberNode)) {
        instruction.accept(copy);
      }
    }
    method.instructions.resetLabels();
    return HexFormat.of().formatHex(writer.toByteArray());
  }

  /** Returns the source line of an instruction, or 0 without a line table. */
  public int line(AbstractInsnNode instruction) {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 0;
  }

  /** Returns the place of an instruction, for a diagnostic. */
  public Site site(AbstractInsnNode instruction) {
    int line = line(instruction);
    if (line > 0) {
      return site(instruction, line, 0);
    }
    Site alike = site(instruction, 0, 0);
    int position = 0;
    for (AbstractInsnNode at = instruction.getPrevious(); at != null; at = at.getPrevious()) {
      position += site(at, 0, 0).equals(alike) ? 1 : 0;
    }
    return site(instruction, 0, position);
  }

  private Site site(AbstractInsnNode instruction, int line, int position) {
    int opcode = instruction.getOpcode();
    Site.Focus focus = Site.Focus.LINE;
    String name = "";
    if (instruction instanceof FieldInsnNode field) {
      boolean reads = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
      focus = reads ? Site.Focus.READ : Site.Focus.ASSIGNMENT;
      name = field.name;
    } else if (instruction instanceof MethodInsnNode call) {
      focus = Site.Focus.CALL;
      name = call.name;
    } else if (Lambdas.isLambda(instruction)) {
      focus = Site.Focus.CALL;
      name = Lambdas.target((InvokeDynamicInsnNode) instruction).getName();
    } else if (opcode == Opcodes.NEW) {
      focus = Site.Focus.CALL;
      name = "<init>";
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      focus = Site.Focus.ASSIGNMENT;
    } else if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
      focus = Site.Focus.COMPARISON;
    }
    return new Site(owner, method.name, line, focus, name, position);
  }
}
