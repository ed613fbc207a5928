package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The properties of one program that do not lie in a plain column. */
public record Layouts(Set<PropertyField> temporaries, Set<PropertyField> flatLists) {
  /** Takes the stages of all chains, and the methods that only operators run. */
  public static Layouts of(Unit unit, Set<MethodNode> operatorOnly, List<PlannedStage> stages) {
    boolean groups = stages.stream().anyMatch(stage -> stage.ending() == StageEnding.GROUP_KEYS);
    List<PlannedKernel> kernels =
        stages.stream()
            .flatMap(
                stage ->
                    Stream.of(stage.body(), stage.push() == null ? null : stage.push().scatter()))
            .filter(Objects::nonNull)
            .toList();
    Set<PropertyField> flatLists =
        kernels.stream()
            .flatMap(kernel -> kernel.effects().writes().stream())
            .filter(write -> !groups && !write.property().isOnEdge() && assignsFiltered(write))
            .map(PropertyWrite::property)
            .filter(property -> kernels.stream().allMatch(kernel -> onlyAssigns(kernel, property)))
            .collect(Collectors.toSet());
    return new Layouts(Temporaries.of(unit, operatorOnly, stages), flatLists);
  }

  public PropertyLayout of(PropertyField property) {
    if (temporaries.contains(property)) {
      return PropertyLayout.TEMPORARY;
    }
    return flatLists.contains(property) ? PropertyLayout.FLAT_LISTS : PropertyLayout.COLUMN;
  }

  /** Other lists have an array of their own already, so storing them flat would save nothing. */
  private static boolean assignsFiltered(PropertyWrite write) {
    return write.property().storage() == Storage.VERTICES
        && write.code().origins().sole(write.node(), 1) instanceof MethodInsnNode call
        && ApiNames.calls(call, ApiNames.VERTICES)
        && call.name.equals("where");
  }

  private static boolean onlyAssigns(PlannedKernel kernel, PropertyField property) {
    return !kernel.shadows().contains(property)
        && kernel.effects().writes().stream()
            .noneMatch(write -> write.property().equals(property) && write.send() != null);
  }
}
