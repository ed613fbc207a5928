package dev.flashlang.cli;

import static dev.flashlang.cli.CommandSpecs.add;
import static dev.flashlang.cli.CommandSpecs.flag;
import static dev.flashlang.cli.CommandSpecs.option;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.program.OptionValues;
import dev.flashlang.cli.result.OutputTarget;
import dev.flashlang.cli.result.RowFormat;
import dev.flashlang.cli.result.SortOptions;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say which rows of a result go where. */
final class OutputOptions {
  private final OptionSpec top;
  private final OptionSpec by;
  private final OptionSpec ascending;
  private final OptionSpec output;
  private final OptionSpec format;

  OutputOptions(CommandSpec spec) {
    top =
        add(
            spec,
            option(
                "--top",
                "N",
                Long.class,
                text -> OptionValues.wholeNumber(text, 1, Integer.MAX_VALUE),
                "Keeps the N rows that are greatest in the first result column."));
    by =
        add(
            spec,
            option(
                "--by",
                "COLUMN",
                String.class,
                text -> text,
                "Sorts the rows by COLUMN, greatest first."));
    ascending = add(spec, flag("Sorts the rows least first.", "--ascending"));
    output =
        add(
            spec,
            option(
                "--output",
                "FILE",
                Path.class,
                Path::of,
                "Writes the result to FILE: .csv, .tsv, .jsonl or .graphml."));
    format =
        add(
            spec,
            option(
                "--output-format",
                "NAME",
                RowFormat.class,
                text -> OptionValues.constant(text, RowFormat.class),
                "Prints all rows as "
                    + OptionValues.choices(RowFormat.class)
                    + ", even on a terminal."));
  }

  Optional<SortOptions> sort() {
    Optional<Long> count = Optional.ofNullable(top.getValue());
    Optional<String> column = Optional.ofNullable(by.getValue());
    if (count.isEmpty() && column.isEmpty() && !CommandSpecs.isSet(ascending)) {
      return Optional.empty();
    }
    return Optional.of(new SortOptions(count, column, CommandSpecs.isSet(ascending)));
  }

  OutputTarget target() {
    Optional<Path> file = Optional.ofNullable(output.getValue());
    Optional<RowFormat> rows = Optional.ofNullable(format.getValue());
    if (file.filter(path -> path.toString().equals("-")).isPresent()) {
      return new OutputTarget(Optional.empty(), Optional.of(rows.orElse(RowFormat.CSV)));
    }
    if (file.isPresent() && rows.isPresent()) {
      throw CommandFailure.usage(
          "--output-format is for standard output",
          "The format of an --output file follows from its name.");
    }
    file.ifPresent(OutputTarget::checkWritable);
    return new OutputTarget(file, rows);
  }
}
