package dev.flashlang.benchmarks.tasks;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.algorithms.centrality.PageRank;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.VertexId;
import dev.flashlang.benchmarks.graph.GraphVariant;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program of the library that can be run, found by the description that the processor wrote. */
public final class LibraryProgram {
  private static final String DESCRIPTIONS = "META-INF/flash/programs";
  private static final String SUFFIX = ".properties";

  /** The options of the programs whose defaults take quadratic time, or that have none. */
  private static final Map<String, Map<String, String>> OPTIONS =
      Map.of(
          "betweenness", Map.of("sources", "8"),
          "closeness", Map.of("sources", "8"),
          "harmonic", Map.of("sources", "8"),
          "jaccard", Map.of("maxDegree", "100"),
          "best-venue", Map.of("author", "author1"));

  private static final Map<String, GraphVariant> VARIANTS =
      Map.of(
          "scc", GraphVariant.DIRECTED,
          "scc-basic", GraphVariant.DIRECTED,
          "hits", GraphVariant.DIRECTED,
          "directed-triangles", GraphVariant.DIRECTED,
          "alpha-beta-core", GraphVariant.DIRECTED,
          "bipartite", GraphVariant.BIPARTITE,
          "topological-order", GraphVariant.ACYCLIC,
          "longest-path", GraphVariant.ACYCLIC,
          "modularity", GraphVariant.ACYCLIC,
          "best-venue", GraphVariant.ACYCLIC);

  private static final SortedMap<String, LibraryProgram> ALL = find();

  private final String className;
  private final Properties description;

  private LibraryProgram(String className, Properties description) {
    this.className = className;
    this.description = description;
  }

  /** Returns every program, by name. */
  public static List<LibraryProgram> all() {
    return List.copyOf(ALL.values());
  }

  static LibraryProgram named(String name) {
    LibraryProgram program = ALL.get(name);
    if (program == null) {
      throw new IllegalArgumentException("the library has no program " + name);
    }
    return program;
  }

  public String name() {
    return description.getProperty("name");
  }

  /** Returns the kind of graph that the program is timed on. */
  public GraphVariant variant() {
    return VARIANTS.getOrDefault(name(), GraphVariant.UNDIRECTED);
  }

  /** Returns whether the program refuses any graph but a path. */
  public boolean needsPath() {
    return name().equals("turing-machine");
  }

  /** Returns the parameters that do not have their defaults. */
  public Map<String, String> options() {
    return OPTIONS.getOrDefault(name(), Map.of());
  }

  /** Returns whether JGraphT can compute the same. */
  public boolean isInJGraphT() {
    return JGraphTTasks.LIBRARY.containsKey(name());
  }

  /** Runs the program. Its rows, if it lists any, are dropped. */
  Supplier<double[]> run(Graph graph, long source) {
    try {
      Method method =
          Arrays.stream(Class.forName(className).getMethods())
              .filter(candidate -> candidate.getName().equals("run"))
              .max(Comparator.comparingInt(Method::getParameterCount))
              .orElseThrow();
      Parameter[] parameters = method.getParameters();
      var arguments = new Object[parameters.length];
      Arrays.setAll(arguments, i -> i == 0 ? graph : argument(i, parameters[i], source));
      return method.invoke(null, arguments) instanceof Number number
          ? TaskAnswers.number(number.doubleValue())
          : TaskAnswers.NONE;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name() + " failed", e);
    }
  }

  private @Nullable Object argument(int position, Parameter parameter, long source) {
    Class<?> type = parameter.getType();
    if (type == Sink.class) {
      return (Sink) row -> {};
    }
    if (parameter.isAnnotationPresent(VertexId.class)) {
      return type.isArray() ? new long[] {source} : Long.valueOf(source);
    }
    String text = options().get(description.getProperty("run." + position + ".name"));
    if (text == null && type == Integer.class) {
      return null; // an option that is not given
    }
    if (text == null) {
      if (!parameter.isAnnotationPresent(Default.class)) {
        return type == boolean.class ? Boolean.FALSE : null;
      }
      text = parameter.getAnnotation(Default.class).value();
    }
    return switch (type.getName()) {
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "double" -> Double.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      default -> text;
    };
  }

  private static SortedMap<String, LibraryProgram> find() {
    try {
      Path library =
          Path.of(PageRank.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(library)) {
        return read(library.resolve(DESCRIPTIONS));
      }
      try (FileSystem jar = FileSystems.newFileSystem(library)) {
        return read(jar.getPath(DESCRIPTIONS));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SortedMap<String, LibraryProgram> read(Path folder) throws IOException {
    var programs = new TreeMap<String, LibraryProgram>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        var description = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
          description.load(reader);
        }
        if (description.containsKey("run.parameters")) {
          String className = file.getFileName().toString().replace(SUFFIX, "");
          programs.put(description.getProperty("name"), new LibraryProgram(className, description));
        }
      }
    }
    return programs;
  }
}
