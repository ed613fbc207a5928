package dev.flashlang.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.io.GraphReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BestVenueTest {
  private static final Path FOLDER = Path.of("data/bibliography");

  @ParameterizedTest
  @CsvSource({
    "author-1, QUERIES, 2020, 2",
    "author-2, GRAPHS, 2019, 3",
    "author-3, GRAPHS, 2020, 1"
  })
  void countsWrittenPapersAndNotReviews(String author, String conf, int year, int count)
      throws IOException {
    var best = BestVenue.run(bibliography(), author);
    assertThat(best.size()).isEqualTo(1);
    assertThat(best.first().venue).isEqualTo(new BestVenue.Venue(conf, year));
    assertThat(best.first().count).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"author-4", "nobody"})
  void anAuthorWithoutPapersHasNoVenue(String author) throws IOException {
    assertThat(BestVenue.run(bibliography(), author).size()).isZero();
  }

  private static Graph bibliography() throws IOException {
    return GraphReader.from(FOLDER.resolve("edges.csv"))
        .vertices(FOLDER.resolve("vertices.csv"))
        .read();
  }
}
