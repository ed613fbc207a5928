package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.EdgeSet;
import dev.flashlang.Sink;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the tables of docs/algorithms.md in step with the programs. */
class AlgorithmsPageTest {
  private static final Path PAGE = Path.of("../../docs/algorithms.md");
  private static final String FIRST_HEADING = "## Programs\n";

  @Test
  void listsEveryProgramWithItsOptionsAndColumns() throws IOException {
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    String expected = page.substring(0, page.indexOf(FIRST_HEADING)) + FIRST_HEADING + tables();
    Path fresh = Files.writeString(Path.of("target/algorithms.md"), expected);
    assertThat(PAGE)
        .as("the page is out of date: copy %s over it", fresh.toAbsolutePath())
        .hasSameTextualContentAs(fresh);
  }

  private static String tables() {
    var text = new StringBuilder();
    String group = "";
    for (LibraryProgram program : LibraryProgram.all()) {
      if (!program.group().equals(group)) {
        group = program.group();
        text.append("\n### ").append(group).append("\n\n");
        text.append("| Program | What it does | Options | Result |\n|---|---|---|---|\n");
      }
      String source =
          "../runtime/algorithms/src/main/java/"
              + program.type().getName().replace('.', '/')
              + ".java";
      text.append(
          "| `%s`<br>[%s](%s) | %s | %s | %s |\n"
              .formatted(
                  program.name(),
                  program.type().getSimpleName(),
                  source,
                  summary(program),
                  options(program),
                  result(program)));
    }
    return text.toString();
  }

  private static String summary(LibraryProgram program) {
    return program.descriptor().getProperty("doc").replaceAll("\\s+", " ").split("(?<=\\.) ", 2)[0];
  }

  private static String options(LibraryProgram program) {
    Parameter[] parameters = program.command().getParameters();
    var options = new ArrayList<String>();
    for (int i = 1; i < parameters.length; i++) {
      if (parameters[i].getType() != Sink.class) {
        String name = program.parameterName(i).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        Default value = parameters[i].getAnnotation(Default.class);
        String help = program.descriptor().getProperty("run." + i + ".doc").replaceAll("\\s+", " ");
        assertThat(help).as("the help of %s --%s", program, name).isNotBlank();
        String usage = "`--" + name + (value == null ? "" : " " + value.value()) + "`";
        boolean required = value == null && !LibraryProgram.isOptional(parameters[i]);
        options.add(usage + (required ? " (required): " : ": ") + help);
      }
    }
    return String.join("<br>", options);
  }

  private static String result(LibraryProgram program) {
    Class<?> type = program.command().getReturnType();
    if (type == VertexSet.class || type == EdgeSet.class) {
      var element =
          ((ParameterizedType) program.command().getGenericReturnType())
              .getActualTypeArguments()[0];
      Stream<String> fields =
          element instanceof Class<?> holder
              ? Stream.of(holder.getFields()).map(Field::getName)
              : Stream.empty();
      return type == VertexSet.class
          ? "vertices: " + columns(Stream.concat(Stream.of("id"), fields))
          : "edges: " + columns(Stream.concat(Stream.of("source", "target", "weight"), fields));
    }
    if (type.isRecord()) {
      return "one record: "
          + columns(Stream.of(type.getRecordComponents()).map(RecordComponent::getName));
    }
    return type == void.class ? "streamed rows" : "a `" + type.getSimpleName() + "`";
  }

  private static String columns(Stream<String> names) {
    return names.collect(Collectors.joining("`, `", "`", "`"));
  }
}
