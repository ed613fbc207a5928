package dev.flashlang.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.GraphReader;
import dev.flashlang.spark.testing.LocalSpark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The same headers, read from a CSV file and from a Dataset. Each table has one row, whose cells
 * are their own positions from 1, so the graph shows which column got which role.
 */
class ColumnChoiceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target                        | 1>2
          DST,x,Src,y                          | 3>1
          to,from,weight,label                 | 2>1 weight 3 label 4
          source,time,dest                     | 1>3
          x,destination,y,src                  | 4>2
          id,source_id,target_id               | 2>3
          x,ToNodeId,FromNodeId                | 3>2
          x,Source Name,tgt-node,source-id     | 4>3
          parent,child,x,weight                | 1>2 weight 4
          ~id,~to,~from,~label                 | 3>2 label 4
          :TYPE,:END_ID,:START_ID,weight:float | 3>2 weight 4 label 1
          a,b                                  | 1>2
          a,b,weight                           | 1>2 weight 3
          a,b,dest                             | 1>2
          """)
  void bothReadersChooseTheSameColumnsOfEdges(String header, String edge) throws IOException {
    assertThat(edge(file(header).read())).isEqualTo(edge);
    assertThat(edge(SparkGraphs.collect(spark(header).read()))).isEqualTo(edge);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c,d         | 1>2
          id,a,b          | 1>2
          label,a,b,x     | 2>3 label 1
          a,b,target,x    | 1>3
          """)
  void onlyADatasetFallsBackOnPositionInAnUnclearTable(String header, String edge) {
    assertThatThrownBy(file(header)::read)
        .isInstanceOf(GraphFormatException.class)
        .hasMessageContaining("cannot tell the ends");
    assertThat(edge(SparkGraphs.collect(spark(header).read()))).isEqualTo(edge);
  }

  @Test
  void aDatasetPrefersThePlainestNames() {
    Graph graph = spark("source_name,target_name,src,dst").read();

    assertThat(edge(SparkGraphs.collect(graph))).isEqualTo("3>4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,ID         | 2
          x,y          | 1
          x,node_id    | 2
          name,node_id | 1
          x,y,~id      | 3
          x,code:ID    | 2
          """)
  void bothReadersChooseTheSameId(String header, long id, @TempDir Path folder) throws IOException {
    Path vertices = Files.writeString(folder.resolve("v.csv"), csv(header));
    Graph read = reader("source,target\n").vertices(vertices).vertexHeader(true).read();
    Graph spread =
        SparkGraphReader.from(table("source,target").limit(0)).vertices(table(header)).read();

    assertThat(LocalGraph.dataOf(read).ids().id(0)).isEqualTo(id);
    assertThat(LocalGraph.dataOf(SparkGraphs.collect(spread)).ids().id(0)).isEqualTo(id);
  }

  @Test
  void bothReadersTakeAChosenColumnByNameOrPosition() throws IOException {
    String header = "source,target,a, b";

    assertThat(edge(file(header).sourceColumn("A").weightColumn("1").labelColumn("b").read()))
        .isEqualTo("3>2 weight 1 label 4");
    assertThat(
            edge(
                SparkGraphs.collect(
                    spark(header).sourceColumn("A").weightColumn("1").labelColumn(" b").read())))
        .isEqualTo("3>2 weight 1 label 4");
  }

  @Test
  void neitherReaderGuessesASourceWhenItsColumnIsChosenAsTheTarget() {
    String header = "x,src,dst";

    assertThatThrownBy(file(header).targetColumn("src")::read)
        .hasMessageContaining("the same column");
    assertThatIllegalArgumentException()
        .isThrownBy(spark(header).targetColumn("src")::read)
        .withMessageContaining("the same column");
  }

  private static String edge(Graph graph) {
    GraphData data = LocalGraph.dataOf(graph);
    assertThat(data.edgeCount()).isOne();
    return data.ids().key(data.edgeSource(0))
        + ">"
        + data.ids().key(data.edgeTarget(0))
        + (data.isWeighted() ? " weight " + (int) data.edgeWeight(0) : "")
        + (data.edgeLabels() != null ? " label " + data.edgeLabel(0) : "");
  }

  private static GraphReader file(String header) {
    return reader(csv(header));
  }

  private static GraphReader reader(String text) {
    return GraphReader.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "g.csv")
        .onNotice(notice -> {});
  }

  private static String csv(String header) {
    return header
        + positions(header)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "\n", "\n"));
  }

  private static SparkGraphReader spark(String header) {
    return SparkGraphReader.from(table(header)).partitions(1);
  }

  private static Dataset<Row> table(String header) {
    var schema = new StructType();
    for (String name : header.split(",")) {
      schema = schema.add(name, "int");
    }
    Row row = RowFactory.create(positions(header).boxed().toArray());
    return LocalSpark.session().createDataFrame(List.of(row), schema);
  }

  private static IntStream positions(String header) {
    return IntStream.rangeClosed(1, header.split(",").length);
  }
}
