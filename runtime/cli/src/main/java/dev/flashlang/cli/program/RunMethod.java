package dev.flashlang.cli.program;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code run} method that is a program's command. */
public final class RunMethod {
  private final ProgramInfo program;
  private final Method method;
  private final List<RunParameter> parameters = new ArrayList<>();

  RunMethod(ProgramInfo program) {
    this.program = program;
    var types = new ArrayList<>(List.of(Graph.class.getName()));
    for (int i = 1; i < Integer.parseInt(program.text("run.parameters")); i++) {
      types.add(program.text("run." + i + ".type"));
    }
    method =
        Stream.of(program.load().getMethods())
            .filter(candidate -> candidate.getName().equals("run"))
            .filter(
                run ->
                    types.equals(
                        Stream.of(run.getParameterTypes()).map(Class::getTypeName).toList()))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    java.lang.reflect.Parameter[] declared = method.getParameters();
    for (int i = 1; i < declared.length; i++) {
      parameters.add(
          new RunParameter(
              program.text("run." + i + ".name"),
              declared[i].getType(),
              program.text("run." + i + ".doc"),
              declared[i].isAnnotationPresent(VertexId.class),
              Optional.ofNullable(declared[i].getAnnotation(Default.class)).map(Default::value)));
    }
  }

  /** Returns the program's name. */
  public String name() {
    return program.name();
  }

  /** Returns the method's Javadoc as plain text. */
  public String doc() {
    String returns = program.text("run.returns");
    String sentence = returns.isEmpty() ? "" : " Returns " + returns.replaceFirst("\\.?$", ".");
    return (program.text("run.doc") + sentence).strip();
  }

  public List<RunParameter> parameters() {
    return List.copyOf(parameters);
  }

  /** Returns the class files of a program that was compiled on the spot, by class name. */
  public Map<String, byte[]> ownClasses() {
    return method.getDeclaringClass().getClassLoader() instanceof UserClassLoader own
        ? own.classes()
        : Map.of();
  }

  public boolean returnsGraph() {
    return method.getReturnType() == Graph.class;
  }

  /** Returns the columns of a result that is a set of vertices, and else nothing. */
  public List<String> columns() {
    if (method.getGenericReturnType() instanceof ParameterizedType result
        && result.getRawType() == VertexSet.class
        && result.getActualTypeArguments()[0] instanceof Class<?> vertex) {
      Stream<String> fields =
          Stream.of(vertex.getDeclaredFields())
              .filter(field -> Modifier.isPublic(field.getModifiers()))
              .filter(field -> field.isAnnotationPresent(Runtime.class))
              .map(Field::getName);
      return Stream.concat(Stream.of("id"), fields).toList();
    }
    return List.of();
  }

  /** Calls the method with the graph and then {@code rest}. */
  public @Nullable Object invoke(Graph graph, List<@Nullable Object> rest) {
    var arguments = new ArrayList<@Nullable Object>(rest);
    arguments.add(0, graph);
    try {
      return method.invoke(null, arguments.toArray());
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw ProgramFailures.explain(e.getCause(), program, parameters);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
