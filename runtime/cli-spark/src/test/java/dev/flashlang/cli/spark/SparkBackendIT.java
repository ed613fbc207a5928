package dev.flashlang.cli.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged jars as {@code ./flash} does for {@code --spark}. */
@Tag("slow")
class SparkBackendIT {
  private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
  private static final String CLASS_PATH =
      String.join(
          File.pathSeparator,
          Path.of("../cli/target/flash.jar").toAbsolutePath().toString(),
          Path.of("target/flash-cli-spark.jar").toAbsolutePath().toString(),
          HOME.resolve("conf").toString(),
          HOME + "/jars/*");

  @TempDir Path folder;

  @Test
  void executorProcessesReadAUrlAndRunAProgramFromItsSource() throws Exception {
    Path edges =
        Files.writeString(
            folder.resolve("edges.csv"), "src,year,dest\n8,1999,007\n8,2000,9\n6,2001,7\n");
    String program = "../../samples/quickstart/src/main/java/example/Components.java";
    String master = "local-cluster[2,1,1024]";
    assertThat(flash("run", program, edges.toUri().toString(), "--spark", master))
        .containsExactly("id,root", "007,007", "6,6", "7,6", "8,007", "9,007");
  }

  @Test
  void localMasterReadsParquetAndRunsAProgramOfTheLibrary() throws Exception {
    Path edges = folder.resolve("edges.parquet");
    writeParquet(edges, new int[][] {{2, 1}, {3, 2}, {7, 8}});
    assertThat(flash("run", "wcc", edges.toString(), "--spark", "local[2]"))
        .containsExactly("id,component", "1,1", "2,1", "3,1", "7,7", "8,7");
  }

  /** Uses Parquet's own writer, which saves starting Spark once more. */
  private static void writeParquet(Path file, int[][] edges) throws IOException {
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

  private List<String> flash(String... arguments) throws Exception {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "@" + HOME.resolve("conf/java-options"),
                "-cp",
                CLASS_PATH,
                "dev.flashlang.cli.Main"));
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
}
