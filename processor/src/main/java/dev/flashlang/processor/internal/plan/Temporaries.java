package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.read.Nest;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the properties whose values never outlive a stage, so that a variable can stand for the
 * column. Only a private one qualifies, since other classes could read any other on a snapshot.
 */
final class Temporaries {
  private Temporaries() {}

  /** Takes the stages of all chains, and the methods that only operators run. */
  static Set<PropertyField> of(Unit unit, Set<MethodNode> operatorOnly, List<PlannedStage> stages) {
    Optional<List<MethodNode>> nestmates = Nest.otherMethods(unit);
    if (nestmates.isEmpty()) {
      return Set.of();
    }
    Set<String> hidden =
        unit.main().fields.stream()
            .filter(field -> (field.access & Opcodes.ACC_PRIVATE) != 0)
            .map(field -> field.name)
            .collect(Collectors.toCollection(HashSet::new));
    Stream.concat(unit.main().methods.stream(), nestmates.get().stream())
        .filter(method -> !operatorOnly.contains(method))
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .filter(node -> node.getOpcode() == Opcodes.GETFIELD)
        .map(FieldInsnNode.class::cast)
        .filter(read -> read.owner.equals(unit.name()))
        .forEach(read -> hidden.remove(read.name));
    return unit.properties().stream()
        .filter(
            property ->
                !property.isOnEdge() && !property.isStatic() && hidden.contains(property.name()))
        .filter(property -> !property.storage().isReference())
        .filter(property -> stages.stream().allMatch(stage -> staysInside(stage, property)))
        .collect(Collectors.toSet());
  }

  private static boolean staysInside(PlannedStage stage, PropertyField property) {
    if (stage.push() != null && uses(stage.push().scatter(), property)) {
      return false;
    }
    PlannedKernel body = stage.body();
    if (body == null || !uses(body, property)) {
      return true;
    }
    return Overwrites.beforeAnyRead(body.operators(), property)
        && !body.shadows().contains(property)
        && !body.readsOther().contains(property)
        && !body.effects().isReadOutOfLine(property)
        && body.effects().writes().stream()
            .filter(write -> write.property().equals(property))
            .allMatch(write -> write.inlined() && write.aggregator().update() == null)
        && body.messages().stream().noneMatch(message -> message.property().equals(property));
  }

  private static boolean uses(PlannedKernel kernel, PropertyField property) {
    return kernel.readsOwn().contains(property)
        || kernel.readsOther().contains(property)
        || kernel.effects().writes().stream().anyMatch(write -> write.property().equals(property));
  }
}
