package dev.flashlang.integration.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.integration.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Keeps docs/settings.md in step with the main source. Any string literal that has the form of a
 * setting's name counts as one, so a name in a constant is found too.
 */
class SettingsPageTest {
  private static final String NAME = "((?:spark\\.)?flash(?:\\.\\w+)+)";
  private static final Pattern LITERAL = Pattern.compile("\"" + NAME + "\"");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `" + NAME + "` \\|");

  @Test
  void everySettingInTheSourceHasARow() throws IOException {
    Set<String> inSource = namesInMainSource();
    assertThat(inSource).contains("flash.threads", "flash.optimize", "spark.flash.maxSnapshots");
    assertThat(namesOnThePage()).as("the rows of docs/settings.md").containsAll(inSource);
  }

  @Test
  void everyRowIsADifferentSettingInTheSource() throws IOException {
    assertThat(namesOnThePage()).doesNotHaveDuplicates().isSubsetOf(namesInMainSource());
  }

  private static List<String> namesOnThePage() throws IOException {
    return names(ROW, Folders.ROOT.resolve("docs/settings.md"));
  }

  private static Set<String> namesInMainSource() throws IOException {
    var names = new TreeSet<String>();
    for (Path file : Folders.sources(Folders.ROOT)) {
      String path = Folders.ROOT.relativize(file).toString().replace('\\', '/');
      if (path.contains("/src/main/") && !path.startsWith("integration/")) {
        names.addAll(names(LITERAL, file));
      }
    }
    return names;
  }

  private static List<String> names(Pattern pattern, Path file) throws IOException {
    return pattern.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
  }
}
