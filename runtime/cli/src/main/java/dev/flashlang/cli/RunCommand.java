package dev.flashlang.cli;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.RunProfile;
import dev.flashlang.Sink;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.program.OptionValues;
import dev.flashlang.cli.program.ProgramInfo;
import dev.flashlang.cli.program.RunMethod;
import dev.flashlang.cli.result.OutputTarget;
import dev.flashlang.cli.result.ResultOutput;
import dev.flashlang.cli.result.SortOptions;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ProgressDisplay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code flash run PROGRAM GRAPH}. */
final class RunCommand implements Command {
  static final String PROGRAM = "A name from 'flash list', or a .java file.";

  private static final double NANOS_PER_SECOND = 1e9;

  private final Console console;
  private @Nullable Options options;
  private @Nullable RunMethod run;
  private @Nullable ProgramOptions parameters;

  /** The options that every program has. */
  private record Options(
      OutputOptions output,
      OptionSpec repeat,
      OptionSpec profile,
      OptionSpec spark,
      GraphOptions graph) {
    static Options addTo(CommandSpec spec) {
      var output = new OutputOptions(spec);
      OptionSpec repeat =
          CommandSpecs.add(
              spec,
              CommandSpecs.option(
                  "--repeat",
                  "N",
                  Long.class,
                  text -> OptionValues.wholeNumber(text, 1, Integer.MAX_VALUE),
                  "Runs N times on the loaded graph, and prints each time on standard error."));
      OptionSpec profile =
          CommandSpecs.add(
              spec,
              CommandSpecs.flag(
                  "Prints on standard error where the time of the last run went, stage by stage.",
                  "--profile"));
      OptionSpec spark =
          CommandSpecs.add(
              spec,
              CommandSpecs.option(
                  "--spark",
                  "MASTER",
                  String.class,
                  text -> text,
                  "Runs on Apache Spark, such as 'local[2]'. Its executors read GRAPH if that is a"
                      + " URL, or ends in .parquet or .orc."));
      return new Options(output, repeat, profile, spark, new GraphOptions(spec));
    }
  }

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) throws IOException {
    Optional<String> name = programIn(arguments);
    spec.addPositional(
        CommandSpecs.parameter(spec, "PROGRAM", Path.class, PROGRAM)
            .hidden(name.isPresent())
            .build());
    if (name.isPresent()) {
      ProgramInfo program = ProgramInfo.find(name.get(), console);
      defineFor(program, spec.name(spec.name() + " " + name.get()));
      spec.usageMessage().customSynopsis(CommandSpecs.literal(spec.name()) + " GRAPH [OPTION]...");
    } else {
      options = Options.addTo(spec);
      spec.usageMessage()
          .footerHeading("%n")
          .footer("A program has options of its own: flash run PROGRAM --help");
    }
  }

  /** Adds the help and all the options of one program. */
  void defineFor(ProgramInfo program, CommandSpec spec) {
    run = program.run();
    parameters = new ProgramOptions(spec, run);
    options = Options.addTo(spec);
    String columns = String.join(", ", run.columns());
    spec.usageMessage()
        .description(
            Stream.of(
                    program.doc(), run.doc(), columns.isEmpty() ? "" : "Columns: " + columns + ".")
                .filter(text -> !text.isEmpty())
                .reduce((text, more) -> text + "\n\n" + more)
                .map(CommandSpecs::literal)
                .orElse("")
                .split("\n", -1));
  }

  @Override
  public void run() throws IOException {
    Options given = requireNonNull(options);
    requireNonNull(parameters).check();
    List<String> columns = requireNonNull(run).columns();
    Optional<SortOptions> sort = given.output().sort();
    if (sort.isPresent() && !columns.isEmpty()) {
      sort.get().position(columns, 0);
    }
    OutputTarget target = given.output().target();
    Optional<Path> file = target.file();
    if (file.isPresent() && given.graph().reads(file.get())) {
      throw CommandFailure.usage(
          "--output would replace the graph " + file.get() + " with the result");
    }
    String master = given.spark().getValue();
    if (master == null) {
      Graph graph = given.graph().load(console);
      runOn(graph, graph, UnaryOperator.identity());
    } else {
      runOnSpark(master);
    }
  }

  private void runOnSpark(String master) throws IOException {
    GraphOptions source = requireNonNull(options).graph();
    ClusterBackend backend =
        ServiceLoader.load(ClusterBackend.class)
            .findFirst()
            .orElseThrow(
                () -> CommandFailure.usage("--spark needs Spark: start this with ./flash"));
    Graph local = source.isForSpark() ? null : source.load(console);
    try (backend) {
      Graph graph;
      ProgressDisplay progress = console.progress("loading into Spark");
      try (progress) {
        backend.connect(master, "flash " + requireNonNull(run).name(), run.ownClasses());
        graph = local == null ? source.load(backend) : backend.distribute(local);
      }
      runOn(graph, local == null ? graph : local, backend::collect);
    }
  }

  /**
   * Runs the program and writes its result.
   *
   * @param original the same graph, for a result file that includes it
   * @param fetch brings a graph that the program returns into this process
   */
  private void runOn(Graph graph, Graph original, UnaryOperator<Graph> fetch) throws IOException {
    OutputOptions wanted = requireNonNull(options).output();
    Long repeat = options.repeat().getValue();
    boolean returnsGraph = requireNonNull(run).returnsGraph();
    try (var output =
        new ResultOutput(console, wanted.target(), wanted.sort(), original, returnsGraph)) {
      for (long round = 1; repeat != null && round < repeat; round++) {
        compute(graph, values -> {}, round);
        // The next run then reuses this one's memory, and is not timed while that is collected.
        System.gc();
      }
      Object result = compute(graph, output.sink(), repeat == null ? 0 : repeat);
      output.finish(result instanceof Graph made ? fetch.apply(made) : result);
    }
  }

  /** Runs the program once, and prints its time unless {@code round} is 0. */
  private @Nullable Object compute(Graph graph, Sink sink, long round) {
    Options given = requireNonNull(options);
    RunMethod command = requireNonNull(run);
    List<@Nullable Object> arguments = requireNonNull(parameters).values(graph, sink);
    var result = new AtomicReference<@Nullable Object>();
    RunProfile profile = null;
    long nanos;
    try (ProgressDisplay progress = console.progress("running " + command.name())) {
      Graph watched = console.screen().showsProgress() ? graph.withListener(progress) : graph;
      long start = System.nanoTime();
      // Earlier runs are profiled too, so that the last finds that code warm.
      if (CommandSpecs.isSet(given.profile())) {
        profile = RunProfile.of(() -> result.set(command.invoke(watched, arguments)));
      } else {
        result.set(command.invoke(watched, arguments));
      }
      nanos = System.nanoTime() - start;
    }
    if (round > 0) {
      console.note(String.format(Locale.ROOT, "run %d: %.6f s", round, nanos / NANOS_PER_SECOND));
    }
    Long repeat = given.repeat().getValue();
    if (profile != null && (repeat == null || round == repeat)) {
      console.note(profile.toString());
    }
    return result.get();
  }

  /** Finds the first argument that is neither an option nor the value of one. */
  private static Optional<String> programIn(List<String> arguments) {
    if (!arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
      return Optional.of(arguments.get(0));
    }
    CommandSpec common = CommandSpecs.command("", "");
    Options.addTo(common);
    CommandSpecs.addCommonOptions(common);
    boolean isValue = false;
    for (String argument : arguments) {
      if (!isValue && !argument.startsWith("-")) {
        return Optional.of(argument);
      }
      OptionSpec option = common.optionsMap().get(argument.replaceFirst("^--no-", "--"));
      boolean standsAlone =
          argument.contains("=")
              || argument.equals("--")
              || (option != null && option.arity().max() == 0);
      isValue = !isValue && !standsAlone;
    }
    return Optional.empty();
  }
}
