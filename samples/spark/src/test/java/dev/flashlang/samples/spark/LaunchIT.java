package dev.flashlang.samples.spark;

import static org.apache.spark.sql.RowFactory.create;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged jars as ./flash and spark-submit do, each time on two executor processes. */
@Tag("slow")
class LaunchIT {
  private static final String CLUSTER = "local-cluster[2,1,1024]";
  private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
  private static final Path APP = Path.of("target/flash-spark-app.jar").toAbsolutePath();
  private static final Path CLI = Path.of("../../runtime/cli/target/flash.jar").toAbsolutePath();
  private static final String SPARK = HOME.resolve("conf") + File.pathSeparator + HOME + "/jars/*";

  @TempDir Path folder;

  @Test
  void theExecutorsReadAUrlAndRunAProgramFromItsSource() throws Exception {
    Path edges = Files.writeString(folder.resolve("edges.csv"), "src,dst\n007,8\n8,9\n7,6\n");
    String program = "../quickstart/src/main/java/example/Components.java";
    assertThat(flash("run", program, edges.toUri().toString(), "--spark", CLUSTER))
        .containsExactly("id,root", "007,007", "6,6", "7,6", "8,007", "9,007");
  }

  @Test
  void aSubmittedApplicationWritesWhatTheCommandLineReads() throws Exception {
    String edges = folder.resolve("edges.parquet").toString();
    String result = folder.resolve("components.parquet").toString();
    java(System.getProperty("java.class.path"), WriteEdges.class.getName(), edges);
    java(
        SPARK,
        "org.apache.spark.deploy.SparkSubmit",
        "--master",
        CLUSTER,
        "--conf",
        "spark.ui.enabled=false",
        "--class",
        ComponentsJob.class.getName(),
        APP.toString(),
        edges,
        result);
    // As edges, the rows of the result lead from each vertex to the lowest of its component.
    assertThat(flash("run", "wcc", result, "--spark", "local[2]"))
        .containsExactly("id,component", "1,1", "2,1", "3,1", "7,7", "8,7");
  }

  private List<String> flash(String... arguments) throws Exception {
    String classPath = String.join(File.pathSeparator, CLI.toString(), APP.toString(), SPARK);
    return java(classPath, "dev.flashlang.cli.Main", arguments);
  }

  private List<String> java(String classPath, String main, String... arguments) throws Exception {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "@" + HOME.resolve("conf/java-options"),
                "-cp",
                classPath,
                main));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path errors = folder.resolve("errors");
    var builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(errors.toFile());
    builder.environment().put("SPARK_HOME", HOME.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(errors)).isZero();
    } finally {
      process.destroy();
    }
    return Files.readAllLines(out);
  }

  /** Writes the input, in a process that has Spark's options. */
  static final class WriteEdges {
    private WriteEdges() {}

    public static void main(String[] arguments) {
      SparkSession spark =
          SparkSession.builder().master("local").config("spark.ui.enabled", false).getOrCreate();
      List<Row> rows = List.of(create(2, 1), create(3, 2), create(7, 8));
      spark
          .createDataFrame(rows, StructType.fromDDL("src int, dst int"))
          .write()
          .parquet(arguments[0]);
      spark.stop();
    }
  }
}
