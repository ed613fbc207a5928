package dev.flashlang.spark.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.task.Loan;
import dev.flashlang.spark.internal.task.Task;
import org.jspecify.annotations.Nullable;

/** The edges in one direction: the partition's own rows, and borrowed ones for the others. */
final class TaskAdjacency extends Adjacency {
  private final Direction direction;
  private final Segment own;
  private final int first;
  private final int end;
  private final int graphVertices;
  private final int @Nullable [] degrees;
  private final Borrower borrower;
  private final @Nullable EdgeSlots slots;

  /** Takes the degrees of all vertices if the kernel walks from any but its own. */
  TaskAdjacency(
      Task task,
      PortableSegment.Kind kind,
      int @Nullable [] degrees,
      Borrower borrower,
      @Nullable EdgeSlots slots) {
    PortableSegment rows = task.rows(kind);
    direction = kind.direction();
    own = rows.segment();
    first = rows.first();
    end = rows.end();
    graphVertices = task.names.graphVertices();
    this.degrees = degrees;
    this.borrower = borrower;
    this.slots = slots;
  }

  @Override
  public Segment segment(int vertex) {
    return vertex >= first && vertex < end ? own : foreign(vertex);
  }

  @Override
  public int degree(int vertex) {
    return degrees == null ? super.degree(vertex) : degrees[vertex];
  }

  private Segment foreign(int vertex) {
    boolean isBare = vertex >= graphVertices || (degrees != null && degrees[vertex] == 0);
    Loan loan = isBare ? null : borrower.find(Loan.rowKey(direction, vertex));
    if (loan == null) {
      return PortableSegment.none(vertex, 1).segment();
    }
    return requireNonNull(loan.row()).segment(slots == null ? null : slots.slotsOf(loan));
  }
}
