package dev.flashlang.samples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the packaged jar as docs/spark.md says. The files are written and read with Parquet's own
 * classes, so that Spark starts only once.
 */
@Tag("slow")
class ComponentsJobIT {
  private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
  private static final Path APP = Path.of("target/flash-spark-app.jar").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void submittedJobWritesTheLowestVertexOfEachComponent() throws Exception {
    Path edges = folder.resolve("edges.parquet");
    Path result = folder.resolve("components.parquet");
    writeEdges(edges, new int[][] {{2, 1}, {3, 2}, {7, 8}});

    submit(edges, result);

    assertThat(readComponents(result)).containsExactlyInAnyOrder("1,1", "2,1", "3,1", "7,7", "8,7");
  }

  private void submit(Path edges, Path result) throws Exception {
    Path log = folder.resolve("log");
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "@" + HOME.resolve("conf/java-options"),
            "-cp",
            HOME.resolve("conf") + File.pathSeparator + HOME + "/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.ui.enabled=false",
            "--class",
            ComponentsJob.class.getName(),
            APP.toString(),
            edges.toString(),
            result.toString());
    builder.environment().put("SPARK_HOME", HOME.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(log)).isZero();
    } finally {
      process.destroy();
    }
  }

  private static void writeEdges(Path file, int[][] edges) throws IOException {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            "message edge { required int32 src; required int32 dst; }");
    try (var writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file)).withType(schema).build()) {
      for (int[] edge : edges) {
        writer.write(new SimpleGroup(schema).append("src", edge[0]).append("dst", edge[1]));
      }
    }
  }

  private static List<String> readComponents(Path result) throws IOException {
    var rows = new ArrayList<String>();
    var location = new org.apache.hadoop.fs.Path(result.toUri());
    try (var reader = ParquetReader.builder(new GroupReadSupport(), location).build()) {
      for (Group row = reader.read(); row != null; row = reader.read()) {
        rows.add(row.getLong("id", 0) + "," + row.getLong("component", 0));
      }
    }
    return rows;
  }
}
