package dev.flashlang.spark.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.flashlang.EdgeSet;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.ResultRows;
import dev.flashlang.internal.engine.RunEdgeSet;
import dev.flashlang.internal.engine.Selection;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.TaskInput;
import dev.flashlang.spark.internal.graph.EdgeBlock;
import dev.flashlang.spark.internal.task.PartitionState;
import dev.flashlang.spark.internal.task.RunVertices;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Turns sets into Datasets, whose rows the executors make from a checkpoint of the run. */
public final class DatasetExport {
  /** No field of a program can have this name. */
  private static final String RANK = "flash rank";

  private DatasetExport() {}

  /** Returns the rows of some vertices. */
  public static Dataset<Row> of(VertexSet<?> vertices) {
    Selection<Handle, Handle> set = SparkEngine.own(vertices).selection();
    var engine = (SparkEngine) set.engine();
    ClusterRun run = engine.run;
    var fields = new Fields(run, ResultRows.shownProperties(run.program, 0));
    StructType schema = fields.schema(new StructType().add("id", fields.keyType, false));
    Handle ranks =
        set.order() == null
            ? null
            : engine.rank(set.set(), set.order(), (int) vertices.size()).ranks();
    Partitioned<PartitionState> states = run.pin(set.set(), ranks);
    int members = set.set().id;
    int table = ranks == null ? -1 : ranks.id;
    RunVertices runVertices = run.pipeline.vertices();
    PartitionWork<Iterator<Row>> rows =
        partition -> {
          PartitionState state = states.get(partition);
          VertexNames names = runVertices.names();
          int[] own = state.members(members);
          int first = runVertices.ranges().start(partition);
          return new IndexedIterator<>(
              own.length,
              i -> {
                List<@Nullable Object> row = fields.row(state, names, own[i] - first);
                row.add(0, names.cell(own[i]));
                if (table >= 0) {
                  row.add(state.table(table).column(0).get(i));
                }
                return RowFactory.create(row.toArray());
              });
        };
    return ranks == null
        ? dataset(run, List.of(states), rows, schema)
        : dataset(run, List.of(states), rows, schema.add(RANK, DataTypes.IntegerType, false))
            .orderBy(RANK)
            .drop(RANK);
  }

  /** Returns the rows of some edges. */
  public static Dataset<Row> of(EdgeSet<?> edges) {
    if (!(requireNonNull(edges, "edges") instanceof RunEdgeSet<?, ?, ?> set
        && set.selection().engine() instanceof SparkEngine engine
        && set.selection().set() instanceof Handle handle)) {
      throw new IllegalArgumentException("this set is not of a graph on Spark");
    }
    ClusterRun run = engine.run;
    var fields = new Fields(run, set.shownProperties());
    StructType schema =
        fields.schema(
            new StructType()
                .add("source", fields.keyType, false)
                .add("target", fields.keyType, false)
                .add("weight", DataTypes.DoubleType));
    Partitioned<PartitionState> states = run.pin(handle);
    int members = handle.id;
    Partitioned<EdgeBlock> lists = run.graph.topology().edges();
    RunVertices runVertices = run.pipeline.vertices();
    PartitionWork<Iterator<Row>> rows =
        partition -> {
          PartitionState state = states.get(partition);
          EdgeBlock list = lists.get(partition);
          VertexNames names = runVertices.names();
          return IntStream.of(state.members(members))
              .mapToObj(
                  slot -> {
                    List<@Nullable Object> row = fields.row(state, names, slot);
                    row.add(0, names.cell(list.sources()[slot]));
                    row.add(1, names.cell(list.targets()[slot]));
                    row.add(2, Double.isNaN(list.weight(slot)) ? null : list.weight(slot));
                    return RowFactory.create(row.toArray());
                  })
              .iterator();
        };
    return dataset(run, List.of(lists, states), rows, schema);
  }

  private static Dataset<Row> dataset(
      ClusterRun run,
      List<TaskInput> sources,
      PartitionWork<Iterator<Row>> rows,
      StructType schema) {
    Cluster cluster = run.graph.cluster();
    JavaRDD<Row> rdd =
        run.submit(() -> cluster.export(run.graph.ranges().partitions(), sources, rows));
    return cluster.session().createDataFrame(rdd, schema);
  }

  /** The properties that become columns. */
  private static final class Fields implements Serializable {
    private final int[] properties;
    private final DataType keyType;
    private final List<ValueType> types = new ArrayList<>();
    private final List<StructField> columns = new ArrayList<>();

    Fields(ClusterRun run, int[] properties) {
      this.properties = properties;
      keyType = run.names().ids().isNumeric() ? DataTypes.LongType : DataTypes.StringType;
      for (int index : properties) {
        Property property = run.program.properties().get(index);
        DataType type =
            switch (property.type()) {
              case VERTEX -> keyType;
              case VERTICES -> DataTypes.createArrayType(keyType, false);
              case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, OBJECT ->
                  SqlValues.typeOf(run.program.classes().get(property.owner()), property.name());
            };
        types.add(property.type());
        columns.add(DataTypes.createStructField(property.name(), type, true));
      }
    }

    StructType schema(StructType leading) {
      return DataTypes.createStructType(
          Stream.concat(Stream.of(leading.fields()), columns.stream()).toList());
    }

    List<@Nullable Object> row(PartitionState state, VertexNames names, int position) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int i = 0; i < properties.length; i++) {
        Object value = ValueTypes.get(types.get(i), state.columns()[properties[i]], position);
        row.add(SqlValues.convert(names.cell(types.get(i), value), columns.get(i).dataType()));
      }
      return row;
    }
  }
}
