package dev.flashlang.cli.result;

import dev.flashlang.Sink;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.io.Format;
import dev.flashlang.io.Sinks;

/** The formats of rows on standard output. */
public enum RowFormat {
  CSV,
  TSV,
  JSONL;

  Format forGraphs() {
    return switch (this) {
      case CSV -> Format.CSV;
      case TSV -> Format.TSV;
      case JSONL -> throw CommandFailure.usage("the result is a graph, which has no jsonl format");
    };
  }

  Sink sink(Appendable out) {
    return switch (this) {
      case CSV -> Sinks.csv(out);
      case TSV -> Sinks.tsv(out);
      case JSONL -> Sinks.jsonLines(out);
    };
  }
}
