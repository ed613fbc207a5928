package dev.flashlang.algorithms;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.VertexSet;
import dev.flashlang.algorithms.centrality.PageRank;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.VertexId;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program of the library that has a command, found through the processor's descriptors.
 *
 * @param type the class
 * @param descriptor its name, Javadoc and parameters
 */
record LibraryProgram(Class<?> type, Properties descriptor) {
  /** Smaller than the defaults, which would take long and show nothing more. */
  private static final Map<String, String> QUICK = Map.of("sources", "3", "maxIterations", "200");

  /** Returns every program, by package and name. */
  static List<LibraryProgram> all() {
    try (var files = Files.list(locationOf(PageRank.class).resolve("META-INF/flash/programs"))) {
      var programs = new ArrayList<LibraryProgram>();
      for (Path file : files.toList()) {
        var descriptor = new Properties();
        try (Reader text = Files.newBufferedReader(file)) {
          descriptor.load(text);
        }
        if (descriptor.containsKey("run.parameters")) {
          String className = file.getFileName().toString().replace(".properties", "");
          programs.add(new LibraryProgram(Class.forName(className), descriptor));
        }
      }
      programs.sort(
          Comparator.comparing(LibraryProgram::group).thenComparing(LibraryProgram::name));
      return programs;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  String name() {
    return descriptor.getProperty("name");
  }

  String group() {
    return type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
  }

  /** Returns the {@code run} that the command line calls. */
  Method command() {
    int count = Integer.parseInt(descriptor.getProperty("run.parameters"));
    return Stream.of(type.getMethods())
        .filter(method -> method.getName().equals("run") && method.getParameterCount() == count)
        .findFirst()
        .orElseThrow();
  }

  String parameterName(int index) {
    return descriptor.getProperty("run." + index + ".name");
  }

  /** Runs the program and returns every bit of its result as rows, or its refusal as one row. */
  List<String> output(Graph graph, long source) {
    return output(command(), positions(parameter -> true), QUICK, graph, source);
  }

  /** Returns the output of the command with every default. */
  List<String> outputOfDefaults(Graph graph, long source) {
    return output(command(), positions(parameter -> true), Map.of(), graph, source);
  }

  /** Returns the output of the overload that has only the required parameters. */
  List<String> outputOfShortestOverload(Graph graph, long source) throws NoSuchMethodException {
    int[] required = positions(p -> !p.isAnnotationPresent(Default.class) && !isOptional(p));
    Class<?>[] types = command().getParameterTypes();
    Method overload =
        type.getMethod(
            "run", IntStream.of(required).mapToObj(i -> types[i]).toArray(Class<?>[]::new));
    return output(overload, required, Map.of(), graph, source);
  }

  private int[] positions(Predicate<Parameter> wanted) {
    Parameter[] parameters = command().getParameters();
    return IntStream.range(0, parameters.length).filter(i -> wanted.test(parameters[i])).toArray();
  }

  private List<String> output(
      Method method, int[] positions, Map<String, String> options, Graph graph, long source) {
    var rows = new ArrayList<String>();
    Sink sink = values -> rows.add(Arrays.deepToString(values));
    Parameter[] parameters = command().getParameters();
    var arguments = new Object[positions.length];
    arguments[0] = graph;
    for (int i = 1; i < arguments.length; i++) {
      String name = parameterName(positions[i]);
      String given = name.equals("author") ? "author-1" : options.get(name);
      arguments[i] = argument(parameters[positions[i]], given, source, sink);
    }
    try {
      Object result = method.invoke(null, arguments);
      if (result instanceof VertexSet<?> vertices) {
        vertices.outputTo(sink);
      } else if (result instanceof EdgeSet<?> edges) {
        edges.outputTo(sink);
      } else if (result == null) {
        rows.sort(null); // the order of streamed rows may vary
      } else {
        rows.add(result.toString());
      }
      return rows;
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        return List.of("refused: " + refusal.getMessage());
      }
      throw new AssertionError(name() + " failed", e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns whether a parameter is a box, which is {@code null} unless its option is given. */
  static boolean isOptional(Parameter parameter) {
    return Number.class.isAssignableFrom(parameter.getType());
  }

  private static @Nullable Object argument(
      Parameter parameter, @Nullable String given, long source, Sink sink) {
    Class<?> type = parameter.getType();
    if (type == Sink.class) {
      return sink;
    }
    if (parameter.isAnnotationPresent(VertexId.class)) {
      return type == long.class ? source : new long[] {source};
    }
    if (isOptional(parameter)) {
      return null;
    }
    String text = given != null ? given : parameter.getAnnotation(Default.class).value();
    return switch (type.getName()) {
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "double" -> Double.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      default -> text;
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
