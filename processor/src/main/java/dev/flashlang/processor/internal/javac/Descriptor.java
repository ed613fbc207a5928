package dev.flashlang.processor.internal.javac;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/**
 * Writes what the command line needs to know of a program without loading it, as properties in
 * UTF-8:
 *
 * <pre>
 * format=1
 * name=bfs
 * doc=Finds each vertex's depth.
 * run.doc=
 * run.returns=every vertex
 * run.parameters=2
 * run.1.name=source
 * run.1.type=long
 * run.1.doc=where the search starts
 * run.1.default=0
 * </pre>
 *
 * <p>The {@code run} keys are there if the program has a command; parameter 0 is the graph. If only
 * the types of parameters keep it from having one, {@code unsupported} names those. Each program
 * has a file of its own and the folder is the index, so there is nothing to merge when a build
 * compiles some programs again, or when jars are joined.
 */
final class Descriptor {
  private static final String FOLDER = "META-INF/flash/programs/";

  private final StringBuilder text = new StringBuilder();
  private final Elements elements;

  private Descriptor(Elements elements) {
    this.elements = elements;
  }

  /** Returns the resource that describes the program with a binary name. */
  static String pathOf(String className) {
    return FOLDER + className + ".properties";
  }

  static byte[] of(TypeElement program, Elements elements) {
    var descriptor = new Descriptor(elements);
    descriptor.put("format", "1");
    descriptor.put("name", ApiElements.commandName(program));
    descriptor.put("doc", Javadoc.parse(elements.getDocComment(program)).description());
    RunMethods.of(program).ifPresent(descriptor::putCommand);
    String obstacles =
        RunMethods.obstacles(program).stream()
            .map(parameter -> "'" + parameter.getSimpleName() + "' of type " + parameter.asType())
            .collect(Collectors.joining(", nor "));
    if (!obstacles.isEmpty()) {
      descriptor.put("unsupported", obstacles);
    }
    return descriptor.text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void putCommand(ExecutableElement run) {
    Javadoc doc = Javadoc.parse(elements.getDocComment(run));
    put("run.doc", doc.description());
    put("run.returns", doc.returns());
    put("run.parameters", Integer.toString(run.getParameters().size()));
    for (int i = 1; i < run.getParameters().size(); i++) {
      VariableElement parameter = run.getParameters().get(i);
      String prefix = "run." + i + ".";
      String name = parameter.getSimpleName().toString();
      put(prefix + "name", name);
      put(prefix + "type", typeName(parameter.asType()));
      put(prefix + "doc", doc.parameters().getOrDefault(name, ""));
      ApiElements.value(parameter, ApiElements.DEFAULT)
          .ifPresent(value -> put(prefix + "default", value));
    }
  }

  /** Names a type as {@link Class#getTypeName} does. */
  private String typeName(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return typeName(((ArrayType) type).getComponentType()) + "[]";
    }
    return ApiElements.classOf(type)
        .map(found -> elements.getBinaryName(found).toString())
        .orElseGet(() -> type.getKind().name().toLowerCase(Locale.ROOT));
  }

  /** {@code Properties.store} would write the date, and the keys in the order of their hashes. */
  private void put(String key, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    boolean startsBlank = !escaped.isEmpty() && Character.isWhitespace(escaped.charAt(0));
    text.append(key).append(startsBlank ? "=\\" : "=").append(escaped).append('\n');
  }
}
