package dev.flashlang.processor.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.kernel.Direction;
import dev.flashlang.processor.internal.check.body.Aggregator;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.plan.StageEnding;
import dev.flashlang.processor.internal.read.Storage;
import dev.flashlang.processor.testing.MainClasses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Holds every enum that stands for one of the kernel interface against the real one. */
class RuntimeConstantTest {
  @Test
  void eachEnumNamesExactlyTheConstantsOfTheRuntime() throws IOException, ClassNotFoundException {
    var twins = new ArrayList<Class<?>>();
    for (ClassNode node : MainClasses.all()) {
      if (node.interfaces.contains(Type.getInternalName(RuntimeConstant.class))) {
        twins.add(Class.forName(node.name.replace('/', '.')));
      }
    }

    assertThat(twins)
        .contains(Aggregator.class, EdgeDirection.class, StageEnding.class, Storage.class);
    for (Class<?> twin : twins) {
      List<FieldInsnNode> loads =
          Stream.of(twin.asSubclass(RuntimeConstant.class).getEnumConstants())
              .map(RuntimeConstant::load)
              .toList();
      Class<?> real = Class.forName(loads.get(0).owner.replace('/', '.'));
      assertThat(loads)
          .allMatch(
              load ->
                  load.owner.equals(Type.getInternalName(real))
                      && load.desc.equals(Type.getDescriptor(real)));
      assertThat(loads.stream().map(load -> load.name))
          .as(twin.getSimpleName())
          .hasSameElementsAs(names(real.getEnumConstants()));
    }
  }

  /** A list of edges carries its direction as an ordinal. */
  @Test
  void directionsHaveTheOrderOfTheRuntime() {
    assertThat(Stream.of(EdgeDirection.values()).map(EdgeDirection::runtimeName))
        .containsExactlyElementsOf(names(Direction.values()));
  }

  private static List<String> names(Object[] constants) {
    return Stream.of(constants).map(constant -> ((Enum<?>) constant).name()).toList();
  }
}
