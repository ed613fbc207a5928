package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conference and year in which an author published most, as the paper's query does.
 *
 * <p>Authors have the property {@code name}, papers have {@code conf} and {@code year}, and an edge
 * labelled {@code write} leads from an author to each of their papers. It takes O(n) work besides
 * the author's edges. A tie goes to the venue of the lowest paper.
 *
 * <p>Weights are ignored, and a paper counts once however many edges lead to it.
 */
@FlashProgram
public final class BestVenue extends Vertex<BestVenue> {
  /** The conference and its year. */
  @Runtime public Venue venue;

  /** The author's papers there. */
  @Runtime public int count;

  @Static private @Nullable String name;
  @Static private @Nullable String conf;
  @Static private @Nullable Integer year;

  /**
   * One edition of a conference.
   *
   * @param conf the conference, if the paper names one
   * @param year the year, if the paper names one
   */
  public record Venue(@Nullable String conf, @Nullable Integer year) {
    @Override
    public String toString() {
      return conf + " " + year;
    }
  }

  /**
   * Returns the best venue under the id of its lowest paper, or nothing if the author has no paper.
   *
   * @param author the name of the author
   */
  public static VertexSet<BestVenue> run(Graph graph, String author) {
    return graph
        .vertices(BestVenue.class)
        .filter(v -> author.equals(v.name))
        .push(v -> v.outE().where(e -> e.label().equals("write")))
        .local(v -> v.venue = new Venue(v.conf, v.year))
        .group(v -> v.venue, (group, v) -> group.count = sum(1))
        .order(desc(v -> v.count))
        .limit(1);
  }
}
