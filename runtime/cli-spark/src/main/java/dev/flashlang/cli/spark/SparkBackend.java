package dev.flashlang.cli.spark;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.cli.ClusterBackend;
import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.table.Heading;
import dev.flashlang.spark.SparkGraphReader;
import dev.flashlang.spark.SparkGraphs;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Runs the command line's {@code --spark} option as a Spark application. System properties that
 * start with "spark." configure it.
 */
public final class SparkBackend implements ClusterBackend {
  private static final String LOOPBACK = "127.0.0.1";

  private @Nullable SparkSession session;
  private @Nullable Path userJar;

  /** Called by the command line's service loader. */
  public SparkBackend() {}

  @Override
  public void connect(String master, String name, Map<String, byte[]> classes) throws IOException {
    var conf = new SparkConf().setMaster(master).setIfMissing("spark.app.name", name);
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    if (!master.matches("local(\\[.*])?")) {
      var jars = new ArrayList<>(List.of(jarOf(Graph.class), jarOf(SparkGraphs.class)));
      if (!classes.isEmpty()) {
        jars.add(pack(classes));
      }
      conf.getOption("spark.jars").foreach(jars::add);
      conf.set("spark.jars", String.join(",", jars));
    }
    try {
      session = SparkSession.builder().config(conf).getOrCreate();
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      throw new IllegalStateException("cannot start Spark on " + master + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Graph distribute(Graph graph) {
    return SparkGraphs.distribute(requireNonNull(session), graph);
  }

  @Override
  public Graph read(String edges, Map<String, String> options) {
    SparkGraphReader reader = SparkGraphReader.from(table(edges, options, /* ofEdges= */ true));
    options.forEach(
        (option, value) -> {
          switch (option) {
            case "--vertices" -> reader.vertices(table(value, options, /* ofEdges= */ false));
            case "--source-column" -> reader.sourceColumn(value);
            case "--target-column" -> reader.targetColumn(value);
            case "--weight-column" -> reader.weightColumn(value);
            case "--label-column" -> reader.labelColumn(value);
            case "--id-column" -> reader.idColumn(value);
            case "--default-weight" -> reader.defaultWeight(Double.parseDouble(value));
            case "--undirected" -> reader.undirected();
            case "--header", "--vertex-header", "--delimiter", "--encoding" -> {}
            default ->
                throw new IllegalArgumentException(option + " is not for a table that Spark reads");
          }
        });
    return reader.read();
  }

  @Override
  public Graph collect(Graph graph) {
    return SparkGraphs.collect(graph);
  }

  @Override
  public void close() throws IOException {
    if (session != null) {
      session.stop();
    }
    if (userJar != null) {
      Files.delete(userJar);
    }
  }

  private Dataset<Row> table(String location, Map<String, String> options, boolean ofEdges) {
    String header = ofEdges ? "--header" : "--vertex-header";
    String name = location.toLowerCase(Locale.ROOT).replaceFirst("(\\.(gz|bz2|zst))?/*$", "");
    String ending = name.substring(name.lastIndexOf('.') + 1);
    DataFrameReader reader = requireNonNull(session).read();
    try {
      return switch (ending) {
        case "csv", "tsv", "txt" ->
            text(
                reader
                    .option("sep", options.getOrDefault("--delimiter", delimiter(ending)))
                    .option("header", options.getOrDefault(header, "true"))
                    .option("encoding", options.getOrDefault("--encoding", "UTF-8"))
                    .option("escape", "\"")
                    .option("mode", "FAILFAST"),
                location,
                options,
                ofEdges);
        case "json", "jsonl" -> reader.option("mode", "FAILFAST").json(location);
        case "orc" -> reader.orc(location);
        default -> reader.parquet(location);
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(location + ": " + e.getMessage(), e);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      String cause = e instanceof AnalysisException known ? known.getSimpleMessage() : e.toString();
      throw new IllegalArgumentException(
          "Spark cannot read " + location + ": " + cause.lines().findFirst().orElse(""), e);
    }
  }

  private static String delimiter(String ending) {
    return ending.equals("tsv") ? "\t" : ",";
  }

  /** Infers the types of a text table, except for keys: 007 and 7 are two vertices. */
  private static Dataset<Row> text(
      DataFrameReader reader, String location, Map<String, String> options, boolean ofEdges) {
    StructField[] fields = reader.option("inferSchema", true).csv(location).schema().fields();
    var chosen = new EnumMap<Role, String>(Role.class);
    for (Role role : Role.values()) {
      Optional.ofNullable(options.get("--" + role + "-column"))
          .ifPresent(name -> chosen.put(role, name));
    }
    List<Heading> headings = Stream.of(fields).map(field -> Heading.parse(field.name())).toList();
    var roles = new ColumnRoles(headings, chosen, role -> "--" + role + "-column");
    if (ofEdges) {
      roles.assignEdgesOfSchema();
    } else {
      roles.assignVerticesOfSchema();
    }
    // A column named like a key is text even where it is only a property, such as an edge's id.
    List<Integer> keys =
        List.of(
            roles.column(Role.SOURCE),
            roles.column(Role.TARGET),
            roles.column(Role.ID),
            roles.named("id"),
            roles.named("key"));
    var schema = new StructType();
    for (int i = 0; i < fields.length; i++) {
      schema =
          schema.add(
              fields[i].name(), keys.contains(i) ? DataTypes.StringType : fields[i].dataType());
    }
    return reader.schema(schema).csv(location);
  }

  private static String jarOf(Class<?> type) {
    try {
      return type.getProtectionDomain().getCodeSource().getLocation().toURI().toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Puts the user's classes in a jar for the executors. A class with the name of one of Flash's is
   * refused, since the executors would load Flash's.
   */
  private String pack(Map<String, byte[]> classes) throws IOException {
    userJar = Files.createTempFile("flash-program", ".jar");
    try (var jar = new JarOutputStream(Files.newOutputStream(userJar))) {
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        String file = entry.getKey().replace('.', '/') + ".class";
        if (Graph.class.getClassLoader().getResource(file) != null) {
          throw new IllegalArgumentException(
              "the executors would take the library's " + entry.getKey() + ": rename your class");
        }
        jar.putNextEntry(new JarEntry(file));
        jar.write(entry.getValue());
      }
    }
    return userJar.toUri().toString();
  }
}
