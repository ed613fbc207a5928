package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.link.Boxes;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.jdk.JdkFacts;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.ParsedClass;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Chooses where tracing starts. What a driver captures often comes from its callers, from static
 * initialisers and from constructors, so those are traced too, as code outside operators.
 */
final class EntryPoints {
  /** How many callers above a method are asked for its arguments. */
  private static final int MOST_CALLERS_ABOVE = 4;

  private final Tracer tracer;
  private final ClassIndex classes;
  private final Heap heap;
  private final int mostCallersAbove;
  private final Set<Code> wanted = new LinkedHashSet<>();
  private final Set<Object> entered = new HashSet<>();

  EntryPoints(Tracer tracer, ClassIndex classes, Heap heap, boolean asksCallers) {
    this.mostCallersAbove = asksCallers ? MOST_CALLERS_ABOVE : 0;
    this.tracer = tracer;
    this.classes = classes;
    this.heap = heap;
  }

  /** Schedules a method for tracing, with the arguments that its callers may pass. */
  void enter(Code code) {
    enter(code, 0);
  }

  /**
   * Schedules, with unknown arguments, each wanted method that tracing its callers did not reach.
   */
  void enterAllBut(Set<Code> reached) {
    wanted.stream()
        .filter(code -> !reached.contains(code))
        .forEach(this::enterWithUnknownArguments);
  }

  /** Notes a call that is not followed, and whose arguments are therefore missing. */
  void noteSkippedCall(Code callee) {
    if (wanted.contains(callee)) {
      enterWithUnknownArguments(callee);
    }
  }

  /** Schedules a method for tracing as if nothing were known of its callers. */
  private void enterWithUnknownArguments(Code code) {
    Invocation invocation = tracer.start(code, "entry");
    List<Type> types = code.parameters();
    var origin = new HeapObject.Place(invocation, code.method().instructions.getFirst());
    for (int i = 0; i < types.size(); i++) {
      if (Boxes.isReference(types.get(i))) {
        String type = types.get(i).getInternalName();
        HeapObject given = heap.make(origin, "parameter" + i, type, HeapObject.Kind.UNKNOWN);
        invocation.parameter(i).add(References.of(given, Sharing.PRIVATE));
      }
    }
  }

  /** Returns an object on which all constructors of a class have run. */
  HeapObject enterConstructors(String owner) {
    HeapObject model = heap.named("model", owner, HeapObject.Kind.EXACT);
    ParsedClass type = classes.find(owner);
    if (type != null && entered.add(model)) {
      for (Code code : classes.methodsOf(type)) {
        if (code.isConstructor()) {
          Invocation invocation = tracer.start(code, "model");
          invocation.parameter(0).add(References.of(model, Sharing.PRIVATE));
          List<Type> types = code.parameters();
          for (int i = 1; i < types.size(); i++) {
            if (Boxes.isReference(types.get(i))) {
              HeapObject given = heap.anyOf(types.get(i).getInternalName());
              invocation.parameter(i).add(References.of(given, Sharing.SHARED));
            }
          }
        }
      }
    }
    return model;
  }

  /**
   * Schedules for tracing the code that may assign a static field, or put something into its
   * object.
   */
  void enterUsersOf(ClassIndex.Field field) {
    ParsedClass owner = classes.find(field.owner().name);
    if (owner == null || !entered.add(field.node())) {
      return;
    }
    classes.methodsOf(owner).stream()
        .filter(code -> code.method().name.equals("<clinit>"))
        .forEach(this::enter);
    boolean mayBeFilled =
        !field.is(Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ENUM) && holdsObjects(field);
    if (field.is(Opcodes.ACC_FINAL) && !mayBeFilled) {
      return;
    }
    for (Code code : codeMentioning(field.owner().name)) {
      boolean uses =
          code.instructions().stream()
              .anyMatch(
                  at ->
                      at instanceof FieldInsnNode access
                          && access.name.equals(field.node().name)
                          && access.owner.equals(field.owner().name)
                          && (mayBeFilled || at.getOpcode() == Opcodes.PUTSTATIC));
      if (uses) {
        enter(code);
      }
    }
  }

  private void enter(Code code, int height) {
    if (!wanted.add(code)) {
      return;
    }
    boolean takesObjects = code.parameters().stream().anyMatch(this::needsItsOrigin);
    List<Code> callers = takesObjects && height < mostCallersAbove ? callersOf(code) : List.of();
    callers.forEach(caller -> enter(caller, code.isSynthetic() ? height : height + 1));
    if (callers.isEmpty() || isOpenToOthers(code)) {
      enterWithUnknownArguments(code);
    }
  }

  private boolean needsItsOrigin(Type type) {
    if (heap.isImmutable(type) || (type.getSort() == Type.ARRAY && !holdsObjects(type))) {
      return false;
    }
    String name = type.getInternalName();
    return name.equals(ApiNames.SINK)
        || !(ApiNames.isRuntimeClass(name) || classes.unit().hasProperties(name));
  }

  private boolean holdsObjects(ClassIndex.Field field) {
    Type type = Type.getType(field.node().desc);
    if (type.getSort() == Type.ARRAY) {
      return holdsObjects(type);
    }
    String signature = field.node().signature;
    // Only a container of something that may change, or may be code, is worth the search.
    return signature == null
        ? classes.jdk().find(type.getInternalName()) == null
        : Stream.of(signature.split("[<>;]"))
            .skip(1)
            .anyMatch(part -> part.length() > 1 && !JdkFacts.isImmutable(part.substring(1)));
  }

  private boolean holdsObjects(Type array) {
    return !heap.isImmutable(array.getElementType());
  }

  private List<Code> callersOf(Code callee) {
    return codeMentioning(callee.owner()).stream()
        .filter(code -> !code.equals(callee))
        .filter(code -> code.instructions().stream().anyMatch(at -> names(at, callee)))
        .toList();
  }

  private List<Code> codeMentioning(String owner) {
    var found = new LinkedHashSet<>(classes.mentioning(owner));
    Optional.ofNullable(classes.find(owner)).ifPresent(found::add);
    return found.stream().flatMap(type -> classes.methodsOf(type).stream()).toList();
  }

  private static boolean names(AbstractInsnNode instruction, Code callee) {
    TracedCall.Target target = null;
    if (instruction instanceof MethodInsnNode call) {
      target = TracedCall.Target.of(call);
    } else if (Lambdas.isLambda(instruction)) {
      target = LambdaCalls.targetOf((InvokeDynamicInsnNode) instruction);
    }
    return target != null
        && target.owner().equals(callee.owner())
        && target.name().equals(callee.method().name)
        && target.descriptor().equals(callee.method().desc);
  }

  /** Returns whether code of another compilation may call a method, with whatever it likes. */
  private boolean isOpenToOthers(Code code) {
    ParsedClass owner = classes.find(code.owner());
    return (code.method().access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && (owner == null || (owner.node().access & Opcodes.ACC_PUBLIC) != 0);
  }
}
