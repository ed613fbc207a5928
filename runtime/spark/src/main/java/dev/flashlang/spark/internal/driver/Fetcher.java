package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.engine.snapshot.SnapshotSource;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.graph.Lanes;
import dev.flashlang.spark.internal.graph.Layout;
import dev.flashlang.spark.internal.graph.Neighbours;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Fetches;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Fetches what snapshots show, a page at a time, and holds the driver to its limit of them. */
final class Fetcher implements SnapshotSource {
  /** The most vertices or edges that one job fetches. */
  static final int PAGE = 1 << 15;

  private static final String LIMIT_SETTING = "spark.flash.maxSnapshots";
  private static final long DEFAULT_LIMIT = 1_000_000;

  /** What is fetched for one vertex or edge that nobody announced. */
  private static final int SMALL_PAGE = 1 << 10;

  private static final int MOST_ROW_PAGES = 64;

  /** How many links of a chain of vertex fields are fetched ahead. */
  private static final int MOST_LINKS = 4;

  private final Run<?> run;
  private final int[] vertexProperties;
  private final Map<Integer, Place> vertices = new HashMap<>();
  private final Map<Integer, EdgePlace> edges = new HashMap<>();
  private final Map<Neighbours.Kind, TreeMap<Integer, Segment>> rows = new HashMap<>();
  private final BitSet taken = new BitSet();
  private final long limit;
  private long takenCount;
  private long epoch;

  /** Where the values of a vertex lie in the arrays of a page. */
  private record Place(Object[] arrays, int position) {}

  private record EdgePlace(Fetches.EdgePage page, int position) {}

  Fetcher(Run<?> run) {
    this.run = run;
    List<Property> all = run.program().properties();
    vertexProperties = Lanes.rowsWhere(all.size(), property -> all.get(property).owner() == 0);
    limit = run.graph().cluster().setting(LIMIT_SETTING, DEFAULT_LIMIT);
  }

  /** Refuses more snapshots than the limit. */
  void checkLimit(long count) {
    if (count > limit) {
      throw new IllegalStateException(
          ("%s would hold snapshots of %d vertices on the driver, and the limit is %d: use limit,"
                  + " outputTo or SparkGraphs.toDataset, or raise %s")
              .formatted(Sites.ofCaller(run.type().getSimpleName()), count, limit, LIMIT_SETTING));
    }
  }

  /** Returns the partitions that own some of the vertices. */
  int[] owners(int[] wanted) {
    Layout layout = run.pipeline().roster().layout();
    return IntStream.of(wanted).map(layout::owner).distinct().toArray();
  }

  /** Returns an array for each property, with the values of some ascending vertices. */
  Object[] columns(int[] properties, int[] wanted) {
    List<Object[]> parts =
        run.submit(
            () ->
                run.pipeline()
                    .query(
                        owners(wanted),
                        ticket -> Fetches.properties(ticket, properties, wanted),
                        Object[].class));
    return IntStream.range(0, properties.length)
        .mapToObj(i -> Lanes.concat(parts.stream().map(part -> part[i]).toList()))
        .toArray();
  }

  /** Fetches some vertices whose snapshots are about to be taken, and those that they lead to. */
  void prefetch(int[] coming) {
    run.locked(
        () -> {
          refresh();
          int[] wanted = missing(IntStream.of(coming));
          for (int link = 0; link < MOST_LINKS && wanted.length > 0; link++) {
            Object[] arrays = load(wanted);
            wanted =
                missing(
                    IntStream.range(0, arrays.length)
                        .filter(i -> typeOf(vertexProperties[i]) == ValueType.VERTEX)
                        .flatMap(i -> IntStream.of((int[]) arrays[i])));
          }
          return null;
        });
  }

  /** Runs a query for a page of edges in one partition. */
  Fetches.EdgePage edgePage(int partition, IntFunction<Action> question) {
    return run.submit(
        () -> {
          run.pipeline().inputs().addEdgeIds(run.graph().topology());
          return run.pipeline()
              .query(new int[] {partition}, question, Fetches.EdgePage.class)
              .get(0);
        });
  }

  /** Keeps some edges whose snapshots are about to be taken. */
  void keep(Fetches.EdgePage page) {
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
  static int narrow(long id) {
    if (id > Integer.MAX_VALUE) {
      throw new IllegalStateException(
          "snapshots reach only the first 2^31 edges of a graph: use outputTo or"
              + " SparkGraphs.toDataset");
    }
    return (int) id;
  }

  @Override
  public void checkCaller() {
    run.checkCaller();
  }

  @Override
  public Program program() {
    return run.program();
  }

  @Override
  public int vertexLimit() {
    return run.pipeline().roster().layout().limit();
  }

  @Override
  public long epoch() {
    return run.epoch();
  }

  /** The snapshot cache calls this, and so holds the run's lock. */
  @Override
  public @Nullable Object value(int property, int index) {
    refresh();
    int column = Arrays.binarySearch(vertexProperties, property);
    if (column < 0) {
      EdgePlace edge = edge(index);
      return Columns.get(typeOf(property), edge.page.values().get(property), edge.position);
    }
    if (!taken.get(index)) {
      checkLimit(takenCount + 1);
      taken.set(index);
      takenCount++;
    }
    if (!vertices.containsKey(index)) {
      int from = index - index % SMALL_PAGE;
      load(Lanes.range(from, from + Math.min(SMALL_PAGE, vertexLimit() - from)));
    }
    Place place = vertices.get(index);
    return Columns.get(typeOf(property), place.arrays[column], place.position);
  }

  @Override
  public long id(int vertex) {
    return run.names().id(vertex);
  }

  @Override
  public String key(int vertex) {
    return run.names().key(vertex);
  }

  @Override
  public String label(int vertex) {
    return run.names().label(vertex);
  }

  @Override
  public @Nullable Object cell(int vertex) {
    return run.names().cell(vertex);
  }

  @Override
  public Segment segment(int vertex, Direction direction, boolean withEdgeIds) {
    if (vertex >= run.names().graphVertices()) {
      return Neighbours.none(vertex, 1).segment();
    }
    var kind = new Neighbours.Kind(direction, withEdgeIds);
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

  @Override
  public String edgeLabel(int edgeId) {
    EdgePlace edge = run.locked(() -> edge(edgeId));
    return edge.page.edges().sheet().label(edge.position);
  }

  @Override
  public RuntimeException missingWeight(int source, int target) {
    return run.names().missingWeight(source, target);
  }

  private Segment fetchRows(Neighbours.Kind kind, int vertex) {
    run.pipeline().inputs().addRows(run.graph().topology(), kind);
    Fetches.RowPage page =
        run.pipeline()
            .query(
                owners(new int[] {vertex}),
                ticket -> Fetches.rows(ticket, kind, vertex),
                Fetches.RowPage.class)
            .get(0);
    long[] ids = page.ids();
    return page.rows()
        .segment(ids == null ? null : LongStream.of(ids).mapToInt(Fetcher::narrow).toArray());
  }

  private EdgePlace edge(int id) {
    if (!edges.containsKey(id)) {
      long[] firstIds = run.submit(run.graph().topology()::firstIds);
      int owner = (int) LongStream.of(firstIds).filter(first -> first <= id).count() - 1;
      long from = Math.max(firstIds[owner], id - id % SMALL_PAGE);
      int count = (int) Math.min(SMALL_PAGE, firstIds[owner + 1] - from);
      keep(edgePage(owner, ticket -> Fetches.edgesFrom(ticket, from, count)));
    }
    return edges.get(id);
  }

  private int[] missing(IntStream wanted) {
    return wanted.filter(v -> v >= 0 && !vertices.containsKey(v)).sorted().distinct().toArray();
  }

  private Object[] load(int[] wanted) {
    Object[] arrays = columns(vertexProperties, wanted);
    for (int i = 0; i < wanted.length; i++) {
      vertices.put(wanted[i], new Place(arrays, i));
    }
    return arrays;
  }

  /** Forgets pages that are out of date, or too many. */
  private void refresh() {
    if (epoch != run.epoch()) {
      epoch = run.epoch();
      vertices.clear();
      edges.clear();
      taken.clear();
      takenCount = 0;
    }
    if (vertices.size() > limit + (long) MOST_LINKS * PAGE) {
      vertices.clear();
    }
    if (edges.size() > MOST_LINKS * PAGE) {
      edges.clear();
    }
  }

  private ValueType typeOf(int property) {
    return run.program().properties().get(property).type();
  }
}
