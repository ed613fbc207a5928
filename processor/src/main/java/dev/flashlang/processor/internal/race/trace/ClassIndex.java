package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.jdk.JdkClasses;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.ParsedClass;
import dev.flashlang.processor.internal.read.Unit;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes that a program can reach, read when they are first asked for. */
public final class ClassIndex {
  private final Unit unit;
  private final JdkClasses jdk = new JdkClasses();
  private final Set<String> compiled = new TreeSet<>();
  private final Map<String, Optional<ParsedClass>> parsed = new HashMap<>();
  private final Map<String, Set<String>> supertypes = new HashMap<>();
  private final Map<String, List<ParsedClass>> mentions = new HashMap<>();

  /** Where a method is declared. */
  sealed interface Declaration {
    /** In a class file. The code is missing if the method is abstract or native. */
    record InClass(ClassNode owner, MethodNode method, @Nullable Code code)
        implements Declaration {}

    /** In a class of the JDK, or above it. */
    record InJdk(Class<?> type) implements Declaration {}

    /** In a class of Flash's own. */
    record InApi(String owner) implements Declaration {}

    /** In a class that cannot be read. */
    record Missing() implements Declaration {}
  }

  /** A field, with the class that declares it. */
  record Field(ClassNode owner, FieldNode node) {
    boolean is(int access) {
      return (node.access & access) != 0;
    }
  }

  public ClassIndex(Unit unit) {
    this.unit = unit;
    compiled.addAll(unit.source().compiledTogether());
    unit.methods().forEach(code -> compiled.add(code.owner()));
  }

  /** Returns whether some code is in the program or in a class nested in it. */
  public boolean isOwn(Code code) {
    return code.equals(unit.method(code.owner(), code.method().name, code.method().desc));
  }

  /** Returns whether a class is compiled together with the program. */
  public boolean isCompiled(String name) {
    return compiled.contains(name);
  }

  /** Returns the name of the file that some code comes from. */
  public String fileOf(Code code) {
    ParsedClass owner = find(code.owner());
    String file = owner == null ? null : owner.node().sourceFile;
    return Objects.requireNonNullElse(file, Unit.simpleName(code.owner()) + ".class");
  }

  Unit unit() {
    return unit;
  }

  JdkClasses jdk() {
    return jdk;
  }

  /** Returns a class that is not the JDK's, unless it is missing, damaged or too new. */
  @Nullable ParsedClass find(String name) {
    if (jdk.find(name) != null) {
      return null;
    }
    return parsed
        .computeIfAbsent(name, key -> unit.source().bytes(key).flatMap(ClassIndex::parse))
        .orElse(null);
  }

  /** Returns the methods of a class that have a body. */
  List<Code> methodsOf(ParsedClass owner) {
    return owner.node().methods.stream()
        .map(method -> codeOf(owner, method))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Finds the method that a call on the class {@code owner} runs, as the JVM would. */
  Declaration resolve(String owner, String name, String descriptor) {
    String at = owner;
    Declaration found = null;
    for (ParsedClass type = users(at); type != null && found == null; type = users(at)) {
      found = declaredIn(type, name, descriptor);
      at = type.node().superName;
    }
    if (found instanceof Declaration.InClass declared && !isAbstract(declared.method().access)) {
      return found;
    }
    Class<?> base = jdk.find(at);
    if (found == null && base != null && jdk.method(base, name, descriptor) != null) {
      return new Declaration.InJdk(base);
    }
    for (String parent : supertypesOf(owner)) {
      Declaration inherited = declaredInInterface(parent, name, descriptor);
      if (inherited != null && (found == null || (hasBody(inherited) && !hasBody(found)))) {
        found = inherited;
      }
    }
    if (found != null) {
      return found;
    }
    if (base != null) {
      return new Declaration.InJdk(base);
    }
    return ApiNames.isRuntimeClass(at) ? new Declaration.InApi(at) : new Declaration.Missing();
  }

  /** Finds the declaration of a field, which may be inherited. */
  @Nullable Field field(String owner, String name) {
    for (String parent : supertypesOf(owner)) {
      ParsedClass type = users(parent);
      for (FieldNode field : type == null ? List.<FieldNode>of() : type.node().fields) {
        if (field.name.equals(name)) {
          return new Field(type.node(), field);
        }
      }
    }
    return null;
  }

  /** Returns a class and all above it that can be found, the nearest first. */
  Set<String> supertypesOf(String name) {
    Set<String> known = supertypes.get(name);
    if (known == null) {
      known = new LinkedHashSet<>();
      var waiting = new ArrayDeque<>(List.of(name));
      while (!waiting.isEmpty()) {
        String next = waiting.remove();
        if (known.add(next)) {
          waiting.addAll(parentsOf(next));
        }
      }
      supertypes.put(name, known);
    }
    return known;
  }

  boolean isSubtype(String name, String parent) {
    return parent.equals(ApiNames.OBJECT) || supertypesOf(name).contains(parent);
  }

  /** Returns whether an object may pass a cast to {@code type}. */
  boolean mayBe(HeapObject object, String type) {
    String own = object.type();
    if (own.startsWith("[") || type.startsWith("[")) {
      return arrayMayBe(own, type, object.kind() == HeapObject.Kind.EXACT);
    }
    if (isSubtype(own, type)) {
      return true;
    }
    return switch (object.kind()) {
      case EXACT -> supertypesOf(own).stream().anyMatch(this::isMissing);
      case LAMBDA -> isInterface(type) && jdk.find(type) == null;
      case FROM_JDK -> !isCompiled(type) && isSubtype(type, own);
      case UNKNOWN -> isSubtype(type, own) || isInterface(own) || isInterface(type);
    };
  }

  /** Returns the classes of this compilation whose constants hold the name of a class. */
  List<ParsedClass> mentioning(String name) {
    List<ParsedClass> found = mentions.get(name);
    if (found == null) {
      found =
          compiled.stream()
              .filter(
                  other ->
                      unit.source().bytes(other).filter(bytes -> holds(bytes, name)).isPresent())
              .map(this::find)
              .filter(Objects::nonNull)
              .toList();
      mentions.put(name, found);
    }
    return found;
  }

  static boolean isAbstract(int access) {
    return (access & Opcodes.ACC_ABSTRACT) != 0;
  }

  private @Nullable ParsedClass users(String name) {
    return ApiNames.isRuntimeClass(name) && !isCompiled(name) ? null : find(name);
  }

  private @Nullable Code codeOf(ParsedClass owner, MethodNode method) {
    Code own = unit.method(owner.node().name, method.name, method.desc);
    return own != null || method.instructions.size() == 0 ? own : owner.code(method);
  }

  private @Nullable Declaration declaredIn(ParsedClass type, String name, String descriptor) {
    for (MethodNode method : type.node().methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return new Declaration.InClass(type.node(), method, codeOf(type, method));
      }
    }
    return null;
  }

  private @Nullable Declaration declaredInInterface(String type, String name, String descriptor) {
    Class<?> ofJdk = jdk.find(type);
    if (ofJdk != null) {
      boolean declares = ofJdk.isInterface() && jdk.method(ofJdk, name, descriptor) != null;
      return declares ? new Declaration.InJdk(ofJdk) : null;
    }
    if (type.equals(ApiNames.SINK) && (name.equals("row") || name.equals("header"))) {
      return new Declaration.InApi(type);
    }
    ParsedClass users = users(type);
    return users != null && isInterface(type) ? declaredIn(users, name, descriptor) : null;
  }

  private static boolean hasBody(Declaration declaration) {
    return declaration instanceof Declaration.InClass declared && declared.code() != null;
  }

  private List<String> parentsOf(String name) {
    var parents = new ArrayList<String>();
    Class<?> ofJdk = jdk.find(name);
    ParsedClass type = find(name);
    if (ofJdk != null) {
      Stream.concat(Stream.ofNullable(ofJdk.getSuperclass()), Stream.of(ofJdk.getInterfaces()))
          .forEach(parent -> parents.add(Type.getInternalName(parent)));
    } else if (type != null) {
      parents.add(type.node().superName);
      parents.addAll(type.node().interfaces);
    }
    return parents;
  }

  private boolean arrayMayBe(String own, String type, boolean isExact) {
    if (own.startsWith("[") && type.startsWith("[")) {
      boolean eitherIsPrimitive = own.length() == 2 || type.length() == 2;
      return own.equals(type) || !eitherIsPrimitive;
    }
    return own.startsWith("[")
        ? isSubtype(own, type)
        : !isExact && Set.of(ApiNames.OBJECT, "java/io/Serializable").contains(own);
  }

  private boolean isInterface(String name) {
    Class<?> ofJdk = jdk.find(name);
    ParsedClass type = find(name);
    return ofJdk != null
        ? ofJdk.isInterface()
        : type == null || (type.node().access & Opcodes.ACC_INTERFACE) != 0;
  }

  private boolean isMissing(String name) {
    return jdk.find(name) == null && find(name) == null;
  }

  private static boolean holds(byte[] bytes, String name) {
    String sought = new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    return new String(bytes, StandardCharsets.ISO_8859_1).contains(sought);
  }

  private static Optional<ParsedClass> parse(byte[] bytes) {
    try {
      return Optional.of(new ParsedClass(bytes));
    } catch (IllegalArgumentException | IndexOutOfBoundsException damagedOrTooNew) {
      return Optional.empty();
    }
  }
}
