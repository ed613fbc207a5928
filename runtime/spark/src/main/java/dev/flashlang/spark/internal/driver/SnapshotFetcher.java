package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.Engine.EdgePage;
import dev.flashlang.internal.engine.Engine.PropertyReader;
import dev.flashlang.internal.engine.Pages;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.action.FetchActions;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.task.Action;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches what snapshots show, a page at a time, and holds the driver to its limit of them. */
final class SnapshotFetcher {

  private static final String LIMIT_SETTING = "spark.flash.maxSnapshots";
  private static final long DEFAULT_LIMIT = 1_000_000;

  /** What is fetched for one vertex or edge that nobody announced. */
  private static final int SMALL_PAGE = 1 << 10;

  private static final int MOST_ROW_PAGES = 64;

  /** How many links of a chain of vertex fields are fetched ahead. */
  private static final int MOST_LINKS = 4;

  private final ClusterRun run;
  private final int[] vertexProperties;
  private final Map<Integer, PropertyReader> vertices = new HashMap<>();
  private final Map<Integer, EdgePlace> edges = new HashMap<>();
  private final Map<PortableSegment.Kind, TreeMap<Integer, Segment>> rows = new HashMap<>();
  private final BitSet taken = new BitSet();
  private final long limit;
  private long takenCount;
  private long epoch;

  private record EdgePlace(FetchActions.FetchedEdges page, int position) {}

  SnapshotFetcher(ClusterRun run) {
    this.run = run;
    List<Property> all = run.program.properties();
    vertexProperties = ArrayOps.rowsWhere(all.size(), property -> all.get(property).owner() == 0);
    limit = run.graph.cluster().setting(LIMIT_SETTING, DEFAULT_LIMIT);
  }

  /** Refuses more snapshots than the limit. */
  void checkLimit(long count) {
    if (count > limit) {
      throw new IllegalStateException(
          ("%s would hold snapshots of %d vertices on the driver, and the limit is %d: use limit,"
                  + " outputTo or SparkGraphs.toDataset, or raise %s")
              .formatted(run.label(), count, limit, LIMIT_SETTING));
    }
  }

  /** Fetches some ascending properties of some ascending vertices. */
  PropertyReader properties(int[] properties, int[] wanted) {
    List<Object[]> parts =
        run.ask(
            wanted, ticket -> FetchActions.properties(ticket, properties, wanted), Object[].class);
    Object[] columns = new Object[properties.length];
    Arrays.setAll(columns, i -> ArrayOps.concat(parts.stream().map(part -> part[i]).toList()));
    return (property, vertex) ->
        ValueTypes.get(
            typeOf(property),
            columns[Arrays.binarySearch(properties, property)],
            Arrays.binarySearch(wanted, vertex));
  }

  /** Fetches some vertices whose snapshots are about to be taken, and those that they lead to. */
  void prefetch(int[] coming) {
    run.locked(
        () -> {
          refresh();
          int[] wanted = missing(IntStream.of(coming));
          for (int link = 0; link < MOST_LINKS && wanted.length > 0; link++) {
            load(wanted);
            wanted = missing(linkedFrom(wanted));
          }
          return null;
        });
  }

  /** Returns the pages of a set of edges, each of which is fetched when it is reached. */
  Stream<EdgePage> edges(Handle set, boolean forSnapshots) {
    List<Integer> sizes = set.sizes.parts(Integer.class);
    List<Supplier<FetchActions.FetchedEdges>> pages = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      int partition = i;
      for (long start = 0; start < sizes.get(i); start += Pages.SIZE) {
        int from = (int) start;
        int to = (int) Math.min(sizes.get(i), start + Pages.SIZE);
        pages.add(
            () -> fetchEdges(partition, ticket -> FetchActions.edgesOf(ticket, set.id, from, to)));
      }
    }
    return pages.stream().map(page -> toPage(page.get(), forSnapshots));
  }

  /** Returns a property for a snapshot. The caller holds the run's monitor. */
  @Nullable Object value(int property, int index) {
    refresh();
    if (run.program.properties().get(property).owner() != 0) {
      EdgePlace edge = edge(index);
      return value(edge.page, property, edge.position);
    }
    if (!taken.get(index)) {
      checkLimit(takenCount + 1);
      taken.set(index);
      takenCount++;
    }
    if (!vertices.containsKey(index)) {
      int from = index - index % SMALL_PAGE;
      load(ArrayOps.range(from, from + Math.min(SMALL_PAGE, run.names().limit() - from)));
    }
    return vertices.get(index).get(property, index);
  }

  Segment segment(int vertex, PortableSegment.Kind kind) {
    if (vertex >= run.names().graphVertices()) {
      return PortableSegment.none(vertex, 1).segment();
    }

    return run.locked(
        () -> {
          TreeMap<Integer, Segment> pages = rows.computeIfAbsent(kind, unused -> new TreeMap<>());
          Map.Entry<Integer, Segment> below = pages.floorEntry(vertex);
          if (below != null && vertex - below.getKey() < below.getValue().offsets().length - 1) {
            return below.getValue();
          }
          if (pages.size() == MOST_ROW_PAGES) {
            pages.clear();
          }
          pages.put(vertex, run.submit(() -> fetchRows(kind, vertex)));
          return pages.get(vertex);
        });
  }

  String edgeLabel(int edgeId) {
    EdgePlace edge = run.locked(() -> edge(edgeId));
    return edge.page.edges().statics().label(edge.position);
  }

  private EdgePage toPage(FetchActions.FetchedEdges page, boolean forSnapshots) {
    int[] sources = page.edges().sources();
    int[] targets = page.edges().targets();
    if (forSnapshots) {
      keep(page);
      prefetch((int[]) ArrayOps.concat(List.of(sources, targets)));
    }
    double[] weights =
        IntStream.range(0, sources.length).mapToDouble(page.edges()::weight).toArray();
    return new EdgePage(
        page.ids(),
        sources,
        targets,
        weights,
        (property, position) -> value(page, property, position));
  }

  private @Nullable Object value(FetchActions.FetchedEdges page, int property, int position) {
    return ValueTypes.get(typeOf(property), page.values().get(property), position);
  }

  private FetchActions.FetchedEdges fetchEdges(int partition, IntFunction<Action> question) {
    return run.submit(
        () -> {
          run.pipeline.inputs().addEdgeIds(run.graph.topology());
          return run.pipeline
              .query(new int[] {partition}, question, FetchActions.FetchedEdges.class)
              .get(0);
        });
  }

  /** Keeps some edges whose snapshots are about to be taken. */
  private void keep(FetchActions.FetchedEdges page) {
    run.locked(
        () -> {
          refresh();
          for (int i = 0; i < page.ids().length; i++) {
            edges.put(narrow(page.ids()[i]), new EdgePlace(page, i));
          }
          return null;
        });
  }

  /** Returns an edge id as a snapshot holds it. */
  private static int narrow(long id) {
    if (id > Integer.MAX_VALUE) {
      throw new IllegalStateException(
          "snapshots reach only the first 2^31 edges of a graph: use outputTo or"
              + " SparkGraphs.toDataset");
    }
    return (int) id;
  }

  private Segment fetchRows(PortableSegment.Kind kind, int vertex) {
    run.pipeline.inputs().addRows(run.graph.topology(), kind);
    FetchActions.RowPage page =
        run.ask(
                new int[] {vertex},
                ticket -> FetchActions.rows(ticket, kind, vertex),
                FetchActions.RowPage.class)
            .get(0);
    long[] ids = page.ids();
    return page.rows()
        .segment(
            ids == null ? null : LongStream.of(ids).mapToInt(SnapshotFetcher::narrow).toArray());
  }

  private EdgePlace edge(int id) {
    if (!edges.containsKey(id)) {
      long[] firstIds = run.submit(run.graph.topology()::firstIds);
      int owner = (int) LongStream.of(firstIds).filter(first -> first <= id).count() - 1;
      long from = Math.max(firstIds[owner], id - id % SMALL_PAGE);
      int count = (int) Math.min(SMALL_PAGE, firstIds[owner + 1] - from);
      keep(fetchEdges(owner, ticket -> FetchActions.edgesFrom(ticket, from, count)));
    }
    return edges.get(id);
  }

  private int[] missing(IntStream wanted) {
    return wanted.filter(v -> v >= 0 && !vertices.containsKey(v)).sorted().distinct().toArray();
  }

  /** Returns the vertices to which the fields of some loaded vertices lead, and -1 for null. */
  private IntStream linkedFrom(int[] loaded) {
    return IntStream.of(vertexProperties)
        .filter(property -> typeOf(property) == ValueType.VERTEX)
        .flatMap(
            property -> IntStream.of(loaded).map(v -> (Integer) vertices.get(v).get(property, v)));
  }

  private void load(int[] wanted) {
    PropertyReader page = properties(vertexProperties, wanted);
    IntStream.of(wanted).forEach(vertex -> vertices.put(vertex, page));
  }

  /** Forgets pages that are out of date, or too many. */
  private void refresh() {
    if (epoch != run.status.epoch()) {
      epoch = run.status.epoch();
      vertices.clear();
      edges.clear();
      taken.clear();
      takenCount = 0;
    }
    if (vertices.size() > limit + (long) MOST_LINKS * Pages.SIZE) {
      vertices.clear();
    }
    if (edges.size() > MOST_LINKS * Pages.SIZE) {
      edges.clear();
    }
  }

  private ValueType typeOf(int property) {
    return run.program.properties().get(property).type();
  }
}
