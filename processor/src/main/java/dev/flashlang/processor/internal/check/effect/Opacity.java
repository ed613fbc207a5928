package dev.flashlang.processor.internal.check.effect;

import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Origins;
import dev.flashlang.processor.internal.read.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Tells which instructions are <i>opaque</i>: they may run code that the planner cannot see, which
 * can take a snapshot of any vertex or call a sink. It looks only into the program's own unit, so
 * that no plan depends on another source file.
 */
final class Opacity {
  /** Final classes that hold no object of the user's, and whose methods call none. */
  private static final String VALUE_CLASSES =
      "java/lang/(String|StringBuilder|Boolean|Byte|Short|Character|Integer|Long|Float|Double)";

  private static final Pattern VALUE_CLASS = Pattern.compile(VALUE_CLASSES);

  /** Methods that call nothing but their arguments. */
  private static final Pattern CALLS_ONLY_ARGUMENTS =
      Pattern.compile(
          "("
              + VALUE_CLASSES
              + "|java/lang/(Strict)?Math|java/util/(Arrays|Objects))\\.(?!random).*");

  /** Methods that do not even call those. */
  private static final Pattern CALLS_NOTHING =
      Pattern.compile(
          VALUE_CLASSES
              + "\\.equals|\\[.*\\.clone|java/lang/(Object|Record)\\.<init>"
              + "|java/lang/System\\.arraycopy|java/util/Arrays\\.(copyOf|copyOfRange|fill)"
              + "|java/util/Objects\\.(isNull|nonNull|requireNonNullElse)");

  private final Unit unit;
  private final Set<Code> entered = new HashSet<>();

  private Opacity(Unit unit) {
    this.unit = unit;
  }

  /**
   * Returns whether an instruction that stays as it is may run code that the planner cannot see.
   */
  static boolean isOpaque(Unit unit, Instruction instruction) {
    List<Type> arguments = argumentsOf(instruction.node());
    int first = instruction.operands().size() - arguments.size();
    boolean takesValues = true;
    for (int i = 0; i < arguments.size(); i++) {
      takesValues &= isValue(arguments.get(i)) || isValue(instruction.operand(first + i));
    }
    return new Opacity(unit).isOpaque(instruction.node(), takesValues);
  }

  /** Returns whether comparing, hashing or printing a value of this shape runs only the JDK. */
  static boolean isValue(ValueShape shape) {
    return !(shape instanceof ValueShape.Plain plain) || isValue(plain.type());
  }

  /** Returns whether an instruction on the way to a throw only makes the exception or its text. */
  static boolean buildsException(Code code, AbstractInsnNode node) {
    if (!(node instanceof MethodInsnNode call)) {
      return node instanceof InvokeDynamicInsnNode;
    }
    List<Origins.Use> uses = code.origins().uses(call);
    return call.name.equals("<init>")
        || call.owner.startsWith("java/lang/String")
        || (!uses.isEmpty()
            && uses.stream().allMatch(use -> use.consumer().getOpcode() == Opcodes.ATHROW));
  }

  private boolean isOpaque(AbstractInsnNode node, boolean takesValues) {
    if (node instanceof MethodInsnNode call) {
      return isOpaque(call, takesValues);
    }
    if (node instanceof InvokeDynamicInsnNode site && !Lambdas.isLambda(site)) {
      return switch (site.bsm.getOwner()) {
        case "java/lang/runtime/SwitchBootstraps" -> false;
        case "java/lang/invoke/StringConcatFactory" -> !takesValues;
        // The equals, hashCode and toString of a record call those of its components.
        case "java/lang/runtime/ObjectMethods" ->
            Stream.of(site.bsmArgs)
                .anyMatch(
                    part ->
                        part instanceof Handle field && !isValue(Type.getType(field.getDesc())));
        default -> true;
      };
    }
    // Code that takes a lock or assigns a static field changes state that other code can see.
    return node.getOpcode() == Opcodes.MONITORENTER || node.getOpcode() == Opcodes.PUTSTATIC;
  }

  private boolean isOpaque(MethodInsnNode call, boolean takesValues) {
    String name = call.owner + "." + call.name;
    boolean checksNull =
        name.equals("java/util/Objects.requireNonNull") && !call.desc.contains("Supplier");
    if (checksNull || CALLS_NOTHING.matcher(name).matches() || isOrdinal(call)) {
      return false;
    }
    if (CALLS_ONLY_ARGUMENTS.matcher(name).matches()) {
      return !takesValues;
    }
    Code callee = unit.method(call.owner, call.name, call.desc);
    if (callee == null
        || (callee.method().access & Opcodes.ACC_SYNCHRONIZED) != 0
        || mayBeOverridden(call, callee)) {
      return true;
    }
    return entered.add(callee)
        && callee.instructions().stream()
            .anyMatch(
                inner -> isOpaque(inner, argumentsOf(inner).stream().allMatch(Opacity::isValue)));
  }

  /** A switch on an enum calls this final method. */
  private boolean isOrdinal(MethodInsnNode call) {
    return call.name.equals("ordinal")
        && call.desc.equals("()I")
        && unit.source()
            .header(call.owner)
            .filter(header -> header.superName().equals("java/lang/Enum"))
            .isPresent();
  }

  private boolean mayBeOverridden(MethodInsnNode call, Code callee) {
    int bound = Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
    return call.getOpcode() != Opcodes.INVOKESPECIAL
        && (callee.method().access & bound) == 0
        && unit.source()
            .bytes(call.owner)
            .filter(bytes -> (new ClassReader(bytes).getAccess() & Opcodes.ACC_FINAL) != 0)
            .isEmpty();
  }

  private static List<Type> argumentsOf(AbstractInsnNode node) {
    if (node instanceof MethodInsnNode call) {
      return List.of(Type.getArgumentTypes(call.desc));
    }
    return node instanceof InvokeDynamicInsnNode site
        ? List.of(Type.getArgumentTypes(site.desc))
        : List.of();
  }

  private static boolean isValue(Type type) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    return !Boxes.isReference(element) || VALUE_CLASS.matcher(element.getInternalName()).matches();
  }
}
