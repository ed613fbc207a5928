package dev.flashlang.cli;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Builds picocli's model by hand. A program's options are known only at run time, and annotations
 * would cost a reflective scan at every start.
 */
final class CommandSpecs {
  private CommandSpecs() {}

  static CommandSpec command(String name, String summary) {
    CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    spec.usageMessage()
        .description(summary)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    return spec;
  }

  static void addCommonOptions(CommandSpec spec) {
    add(spec, flag("Prints the stack trace of an error.", "--debug"));
    add(spec, flag("Prints this help.", "-h", "--help").usageHelp(true));
  }

  static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names)
        .type(boolean.class)
        .initialValue(false)
        .description(description);
  }

  /** Starts an option whose parser throws {@link IllegalArgumentException} with the reason. */
  static <T> OptionSpec.Builder option(
      String name, String label, Class<T> type, Function<String, T> parser, String description) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(type)
        .converters(new Converter<>(parser))
        .description(description);
  }

  /**
   * Adds an option, unless a program's parameter has taken its name. The option then stays unset,
   * so that no option of a later version can break a program.
   */
  static OptionSpec add(CommandSpec spec, OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    if (Stream.of(option.names()).noneMatch(spec.optionsMap()::containsKey)) {
      spec.addOption(option);
    }
    return option;
  }

  /** Starts the next positional parameter of a command. */
  static PositionalParamSpec.Builder parameter(
      CommandSpec spec, String label, Class<?> type, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(spec.positionalParameters().size()))
        .arity("1")
        .required(true)
        .paramLabel(label)
        .type(type)
        .description(description);
  }

  static PositionalParamSpec addParameter(
      CommandSpec spec, String label, Class<?> type, String description) {
    PositionalParamSpec parameter = parameter(spec, label, type, description).build();
    spec.addPositional(parameter);
    return parameter;
  }

  static boolean isSet(OptionSpec flag) {
    return Boolean.TRUE.equals(flag.getValue());
  }

  /** Returns text that picocli's help shows as it is. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  /** Says what is wrong with the arguments, with the nearest spelling of an unknown option. */
  static CommandFailure explain(ParameterException problem, CommandSpec spec) {
    String help = "The options are in: " + spec.name() + " --help";
    List<String> unmatched =
        problem instanceof UnmatchedArgumentException unknown
            ? unknown.getUnmatched()
            : spec.commandLine().getUnmatchedArguments();
    if (!unmatched.isEmpty()) {
      return CommandFailure.usage(unexpected(unmatched.get(0), spec), help);
    }
    if (problem instanceof OverwrittenOptionException repeated) {
      return CommandFailure.usage(
          nameOf(repeated.getOverwritten()) + " is given more than once", help);
    }
    if (problem instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      String label = first.isOption() ? " " + first.paramLabel() : "";
      return CommandFailure.usage("missing " + nameOf(first) + label + ": " + about(first), help);
    }
    if (problem.getCause() instanceof TypeConversionException cause) {
      return CommandFailure.usage(nameOf(problem.getArgSpec()) + ": " + cause.getMessage(), help);
    }
    return CommandFailure.usage(String.valueOf(problem.getMessage()), help);
  }

  /**
   * With a lambda in its place, JDK 17 would leave picocli's converters out of the class archive.
   */
  private record Converter<T>(Function<String, T> parser) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  private static String unexpected(String argument, CommandSpec spec) {
    if (!argument.startsWith("-")) {
      return "unexpected argument " + Text.quote(argument);
    }
    String name = argument.split("=", 2)[0];
    List<String> known = spec.optionsMap().keySet().stream().filter(o -> o.length() > 2).toList();
    return "there is no option " + Text.quote(name) + "." + Spelling.hint(name, known);
  }

  private static String about(ArgSpec argument) {
    return String.join(" ", argument.description()).replace("%%", "%");
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
