package dev.flashlang.integration.api;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import dev.flashlang.integration.support.Folders;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells out what other code can see of a jar, one line for each promise. */
final class ApiSurface {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int PROMISED =
      VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
  private static final Pattern KNOWN_PACKAGE =
      Pattern.compile("\\b(java|dev\\.flashlang)(\\.[a-z]+)*\\.(?=[A-Z])");

  private ApiSurface() {}

  /** Returns the visible types of the jar or folder that holds {@code member}. */
  static List<Class<?>> typesBeside(Class<?> member) throws IOException, ClassNotFoundException {
    var types = new ArrayList<Class<?>>();
    for (String file : filesOf(Folders.locationOf(member))) {
      if (file.endsWith(".class") && !file.contains("/internal/") && !file.contains("-info")) {
        String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
        Class<?> type = Class.forName(name, false, member.getClassLoader());
        if (isVisible(type)) {
          types.add(type);
        }
      }
    }
    return types;
  }

  /** Returns the lines of a type. Each starts with the type's name. */
  static Stream<String> linesOf(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(supertype -> supertype != Object.class)
            .map(supertype -> "is " + name(supertype));
    return Stream.of(
            Stream.of(
                modifiers(type.getModifiers()) + kindOf(type) + bounds(type.getTypeParameters())),
            supertypes,
            membersOf(type).map(ApiSurface::describe))
        .flatMap(lines -> lines)
        .map(line -> type.getName() + ": " + line.strip());
  }

  /** Leaves out the constructor of a program or an edge class, which only the runtime may call. */
  static Stream<Member> membersOf(Class<?> type) {
    boolean isProgramPart =
        type.getSuperclass() == Vertex.class || type.getSuperclass() == Edge.class;
    return Stream.of(
            type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
        .<Member>flatMap(Stream::of)
        .filter(member -> (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic())
        .filter(member -> !(isProgramPart && member instanceof Constructor<?>));
  }

  static String describe(Member member) {
    String modifiers = modifiers(member.getModifiers());
    if (member instanceof Field field) {
      return modifiers + name(field.getGenericType()) + " " + field.getName();
    }
    var executable = (Executable) member;
    String parameters = names(executable.getGenericParameterTypes(), ", ");
    String bounds = bounds(executable.getTypeParameters());
    String thrown = names(executable.getGenericExceptionTypes(), ", ");
    return modifiers
        + (bounds.isEmpty() ? "" : bounds + " ")
        + (member instanceof Method method
            ? name(method.getGenericReturnType()) + " " + method.getName()
            : "new")
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown)
        + (member instanceof Method method && method.getDefaultValue() != null ? " optional" : "");
  }

  private static List<String> filesOf(Path location) throws IOException {
    if (Files.isDirectory(location)) {
      return Folders.files(location).stream()
          .map(file -> location.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
    try (var jar = new JarFile(location.toFile())) {
      return jar.stream().map(JarEntry::getName).toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & VISIBLE) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static String kindOf(Class<?> type) {
    return type.isInterface() ? "interface" : "class";
  }

  private static String modifiers(int modifiers) {
    String words = Modifier.toString(modifiers & PROMISED & ~Modifier.PUBLIC);
    return words.isEmpty() ? "" : words + " ";
  }

  private static String bounds(TypeVariable<?>[] variables) {
    if (variables.length == 0) {
      return "";
    }
    return Stream.of(variables)
        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
        .map(variable -> variable.replaceFirst(" extends Object$", ""))
        .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(ApiSurface::name).collect(Collectors.joining(separator));
  }

  private static String name(Type type) {
    return KNOWN_PACKAGE.matcher(type.getTypeName()).replaceAll("");
  }
}
