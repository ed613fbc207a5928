package dev.flashlang.processor.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.testing.MainClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The rules that keep the compiler cheap to extend. */
class StructureTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/flashlang/processor/internal");
  private static final String INTERNAL = "dev/flashlang/processor/internal/";
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?dev\\.flashlang\\.processor\\.internal\\.([a-z.]*)[A-Z]");

  @Test
  void onlyTheBuildersMakeLabelsAndJumps() throws IOException {
    String makers =
        "org/objectweb/asm/(Label|tree/(Label|JumpInsn|\\w+SwitchInsn|TryCatchBlock)Node)";
    String visits = "visit(Label|JumpInsn|\\w+SwitchInsn|TryCatchBlock)";

    assertThat(
            classesWith(
                node ->
                    makes(node, makers)
                        || (node instanceof MethodInsnNode call && call.name.matches(visits))))
        .containsExactly(
            "emit/assembly/Assembler",
            "emit/assembly/Block",
            "emit/assembly/CopiedControlFlow",
            "read/ControlFlowTemplates");
  }

  /** The three that remain name members of the user's own classes. */
  @Test
  void emitterNamesOtherMembersOnlyThroughTheCatalogue() throws IOException {
    String makers = "org/objectweb/asm/(Handle|tree/(Method|Field)InsnNode)";

    assertThat(
            classesWith(
                node ->
                    makes(node, makers)
                        || (node instanceof MethodInsnNode call
                            && call.name.matches("visit(Method|Field)Insn"))))
        .filteredOn(name -> name.startsWith("emit/") || name.startsWith("classfile/"))
        .containsExactly(
            "emit/assembly/AddedMethods",
            "emit/body/BlankInstances",
            "emit/kernel/DispatcherWriter");
  }

  @Test
  void onlyItsDescriptionNamesAnAggregator() throws IOException {
    assertThat(
            classesWith(
                node ->
                    node instanceof FieldInsnNode field
                        && field.getOpcode() == Opcodes.GETSTATIC
                        && field.owner.equals(Type.getInternalName(Aggregator.class))
                        && !field.name.equals(Aggregator.ASSIGN.name())))
        .containsExactly("check/body/Aggregator");
  }

  @Test
  void noPackageHasMoreThan25Files() throws IOException {
    assertThat(sources().stream().collect(groupingBy(Path::getParent, counting())))
        .allSatisfy((folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(25));
  }

  @Test
  void packagesFormNoCycle() throws IOException {
    var uses = new TreeMap<String, Set<String>>();
    for (Path file : sources()) {
      var own = new StringBuilder();
      SOURCES.relativize(file.getParent()).forEach(name -> own.append(name).append('.'));
      Set<String> used =
          uses.computeIfAbsent(own.toString().replaceFirst("^\\.", ""), key -> new HashSet<>());
      IMPORT.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
    }
    uses.forEach((name, used) -> used.remove(name));
    assertThat(uses.get("plan.")).contains("check.effect.");

    // Take away the packages that use none of the remaining ones. Only a cycle can stop that.
    boolean shrinks = true;
    while (shrinks) {
      Set<String> remaining = Set.copyOf(uses.keySet());
      shrinks = uses.values().removeIf(used -> Collections.disjoint(used, remaining));
    }
    assertThat(uses).isEmpty();
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static boolean makes(AbstractInsnNode node, String types) {
    return node instanceof MethodInsnNode call
        && call.name.equals("<init>")
        && call.owner.matches(types);
  }

  /** Returns the top-level classes in which some instruction passes a test. */
  private static SortedSet<String> classesWith(Predicate<AbstractInsnNode> test)
      throws IOException {
    var found = new TreeSet<String>();
    for (ClassNode node : MainClasses.all()) {
      if (node.methods.stream()
          .flatMap(method -> Stream.of(method.instructions.toArray()))
          .anyMatch(test)) {
        found.add(node.name.replace(INTERNAL, "").replaceFirst("\\$.*", ""));
      }
    }
    return found;
  }
}
