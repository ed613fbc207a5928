package dev.flashlang.processor.internal.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * All the code that the compiler may look into: one class and, if that is a program, the classes
 * nested in it. They share a source file, so none of them can change without a new compilation.
 */
public final class Unit {
  private static final String ANNOTATIONS = "Ldev/flashlang/annotations/";

  private final ClassNode main;
  private final ClassSource source;
  private final Map<String, ClassNode> classes = new LinkedHashMap<>();
  private final List<String> owners = new ArrayList<>();
  private final List<PropertyField> properties = new ArrayList<>();
  private final IdentityHashMap<MethodNode, Code> codes = new IdentityHashMap<>();
  private Map<String, Code> standIns = Map.of();

  private Unit(ClassNode main, ClassSource source) {
    this.main = main;
    this.source = source;
    classes.put(main.name, main);
    if (isProgram()) {
      addNested(main);
      for (ClassNode node : classes.values()) {
        if (node.name.equals(main.name) || ApiNames.EDGE.equals(node.superName)) {
          addProperties(node);
        }
      }
    }
  }

  /** Reads a class file. */
  public static Unit read(byte[] bytes, ClassSource source) {
    return new Unit(parse(bytes), source);
  }

  public ClassNode main() {
    return main;
  }

  public String name() {
    return main.name;
  }

  public ClassSource source() {
    return source;
  }

  public boolean isProgram() {
    return isProgram(main);
  }

  /** Returns whether the main class is part of the unit of a program around it. */
  public boolean isInsideProgram() {
    for (int end = main.name.lastIndexOf('$'); end > 0; end = main.name.lastIndexOf('$', end - 1)) {
      if (hasSuperclass(main.name.substring(0, end), ApiNames.VERTEX)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the program, then its edge classes. */
  public List<String> owners() {
    return List.copyOf(owners);
  }

  public List<PropertyField> properties() {
    return List.copyOf(properties);
  }

  /** Returns the property that an instruction reads or writes, if it is one of this program's. */
  public @Nullable PropertyField property(FieldInsnNode access) {
    int owner = owners.indexOf(access.owner);
    return properties.stream()
        .filter(property -> property.owner() == owner && property.name().equals(access.name))
        .findFirst()
        .orElse(null);
  }

  /** Returns whether {@code name} is one of this program's edge classes. */
  public boolean isEdgeClass(String name) {
    return owners.indexOf(name) > 0;
  }

  /** Returns whether {@code name} is any program, or any program's edge class. */
  public boolean hasProperties(String name) {
    return hasSuperclass(name, ApiNames.VERTEX) || hasSuperclass(name, ApiNames.EDGE);
  }

  /** Returns whether {@code name} is another program, or an edge class of one. */
  public boolean isOfOtherProgram(String name) {
    return !owners.contains(name) && hasProperties(name);
  }

  /** Returns whether values of {@code type} are no objects inside this program's operators. */
  public boolean isLowered(Type type) {
    return type.getSort() == Type.OBJECT
        && (owners.contains(type.getInternalName()) || ApiNames.isLowered(type.getInternalName()));
  }

  /** Returns every method that has a body. */
  public List<Code> methods() {
    return classes.values().stream()
        .flatMap(node -> node.methods.stream().map(method -> code(node.name, method)))
        .filter(code -> code.method().instructions.size() > 0)
        .toList();
  }

  /** Returns a method, if this unit declares it with a body. */
  public @Nullable Code method(String owner, String name, String descriptor) {
    ClassNode node = classes.get(owner);
    if (node == null) {
      return null;
    }
    return node.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .filter(method -> method.instructions.size() > 0)
        .map(method -> code(owner, method))
        .findFirst()
        .orElse(null);
  }

  /** Returns the {@link JdkStandIns}'s stand-in for a method of the JDK, if there is one. */
  public @Nullable Code standIn(String name, String descriptor) {
    if (standIns.isEmpty()) {
      standIns = JdkStandIns.read();
    }
    return standIns.get(name + descriptor);
  }

  /** Returns the name of a class as its source spells it. */
  public static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }

  private Code code(String owner, MethodNode method) {
    return codes.computeIfAbsent(method, key -> new Code(owner, method, null));
  }

  private boolean hasSuperclass(String name, String superName) {
    ClassNode node = classes.get(name);
    if (node != null) {
      return superName.equals(node.superName);
    }
    return !name.startsWith("java/")
        && !name.startsWith("[")
        && source.header(name).filter(header -> header.superName().equals(superName)).isPresent();
  }

  private void addNested(ClassNode outer) {
    for (InnerClassNode inner : outer.innerClasses) {
      String prefix = outer.name + "$";
      boolean direct =
          inner.outerName == null
              ? inner.name.startsWith(prefix)
              : inner.outerName.equals(outer.name);
      if (direct && !classes.containsKey(inner.name)) {
        source
            .bytes(inner.name)
            .map(Unit::parse)
            .filter(node -> !isProgram(node))
            .ifPresent(
                node -> {
                  classes.put(node.name, node);
                  addNested(node);
                });
      }
    }
  }

  private void addProperties(ClassNode node) {
    for (FieldNode field : node.fields) {
      if ((field.access & Opcodes.ACC_STATIC) != 0) {
        continue;
      }
      AnnotationNode binding = annotation(field, "Static");
      String column = binding == null ? null : text(binding);
      AnnotationNode fallback = annotation(field, "Default");
      Type type = Type.getType(field.desc);
      properties.add(
          new PropertyField(
              properties.size(),
              owners.size(),
              field.name,
              type,
              Storage.ofField(type, main.name),
              (field.access & Opcodes.ACC_PUBLIC) != 0,
              "".equals(column) ? field.name : column,
              fallback == null ? null : text(fallback)));
    }
    owners.add(node.name);
  }

  private static boolean isProgram(ClassNode node) {
    return ApiNames.VERTEX.equals(node.superName)
        && find(node.visibleAnnotations, node.invisibleAnnotations, "FlashProgram") != null;
  }

  private static @Nullable AnnotationNode annotation(FieldNode field, String name) {
    return find(field.visibleAnnotations, field.invisibleAnnotations, name);
  }

  private static @Nullable AnnotationNode find(
      @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> hidden, String name) {
    return Stream.of(visible, hidden)
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .filter(annotation -> annotation.desc.equals(ANNOTATIONS + name + ";"))
        .findFirst()
        .orElse(null);
  }

  private static String text(AnnotationNode annotation) {
    return annotation.values == null ? "" : (String) annotation.values.get(1);
  }

  private static ClassNode parse(byte[] bytes) {
    var node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
    node.methods.forEach(method -> BytecodeNormaliser.normalise(new Code(node.name, method, null)));
    return node;
  }
}
