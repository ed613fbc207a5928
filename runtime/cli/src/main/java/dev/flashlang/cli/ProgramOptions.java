package dev.flashlang.cli;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.program.OptionValues;
import dev.flashlang.cli.program.RunMethod;
import dev.flashlang.cli.program.RunParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The parameters of a program's {@code run}, as options. */
final class ProgramOptions {
  private final List<RunParameter> parameters;
  private final Map<String, OptionSpec> options = new HashMap<>();

  ProgramOptions(CommandSpec spec, RunMethod run) {
    parameters = run.parameters();
    for (RunParameter parameter : parameters) {
      if (!parameter.isSink()) {
        options.put(parameter.name(), CommandSpecs.add(spec, optionFor(parameter)));
      }
    }
  }

  /** Refuses a value that is wrong on any graph, before time goes into loading one. */
  void check() {
    for (RunParameter parameter : parameters) {
      if (!parameter.isSink() && !parameter.isVertex()) {
        valueOf(parameter, null);
      }
    }
  }

  /** Returns the arguments that follow the graph. */
  List<@Nullable Object> values(Graph graph, Sink sink) {
    var values = new ArrayList<@Nullable Object>();
    for (RunParameter parameter : parameters) {
      values.add(parameter.isSink() ? sink : valueOf(parameter, graph));
    }
    return values;
  }

  private @Nullable Object valueOf(RunParameter parameter, @Nullable Graph graph) {
    List<String> texts = Objects.requireNonNull(options.get(parameter.name())).stringValues();
    if (texts.isEmpty()) {
      texts = parameter.fallback().stream().toList();
    }
    Class<?> type = parameter.type();
    if (texts.isEmpty()) {
      return type == boolean.class ? false : null;
    }
    try {
      if (graph == null || !parameter.isVertex()) {
        return OptionValues.parse(texts, type);
      }
      long[] ids =
          texts.stream().flatMap(t -> keys(t, type, graph)).mapToLong(graph::idOf).toArray();
      return type.isArray() ? ids : ids[0];
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage(parameter.option() + ": " + e.getMessage());
    }
  }

  /** Splits a list of vertices at its commas, unless the whole of it is one vertex's key. */
  private static Stream<String> keys(String text, Class<?> type, Graph graph) {
    if (!type.isArray() || (text.contains(",") && hasVertex(graph, text))) {
      return Stream.of(text);
    }
    return OptionValues.items(text);
  }

  private static boolean hasVertex(Graph graph, String key) {
    try {
      graph.idOf(key);
      return true;
    } catch (IllegalArgumentException absent) {
      return false;
    }
  }

  private static OptionSpec.Builder optionFor(RunParameter parameter) {
    Class<?> type = parameter.type();
    OptionSpec.Builder option =
        OptionSpec.builder(parameter.option())
            .description(CommandSpecs.literal(describe(parameter)))
            .required(parameter.isRequired());
    if (type == boolean.class || type == Boolean.class) {
      return option
          .type(Boolean.class)
          .arity("0..1")
          .fallbackValue("true")
          .paramLabel("true|false");
    }
    String label = parameter.isVertex() ? "VERTEX" : OptionValues.label(type);
    if (type.isEnum()) {
      option.completionCandidates(OptionValues.spellings(type));
    }
    return type.isArray()
        ? option.type(String[].class).paramLabel(label + ",...").hideParamSyntax(true)
        : option.type(String.class).paramLabel(label);
  }

  private static String describe(RunParameter parameter) {
    var sentences = new ArrayList<String>();
    String doc = parameter.doc();
    if (!doc.isEmpty()) {
      sentences.add(
          Character.toUpperCase(doc.charAt(0)) + doc.substring(1).replaceFirst("\\.?$", "."));
    }
    if (parameter.type().isEnum()) {
      sentences.add("One of " + OptionValues.choices(parameter.type()) + ".");
    }
    parameter
        .fallback()
        .filter(text -> !text.isEmpty())
        .ifPresent(text -> sentences.add("Default: " + text + "."));
    if (parameter.isRequired()) {
      sentences.add("Required.");
    }
    return String.join(" ", sentences);
  }
}
