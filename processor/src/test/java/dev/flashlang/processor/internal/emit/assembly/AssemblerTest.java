package dev.flashlang.processor.internal.emit.assembly;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

class AssemblerTest {
  private final Assembler asm = Assembler.fragment();

  @Test
  void refusesARawJumpOrLabel() {
    var label = new LabelNode();

    assertThatThrownBy(() -> asm.add(label)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> asm.add(new JumpInsnNode(Opcodes.GOTO, label)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void blockCanBeLeftOnlyFromInside() {
    var ended = new ArrayList<Block>();
    asm.block(ended::add);

    assertThatThrownBy(() -> asm.leave(ended.get(0))).isInstanceOf(IllegalStateException.class);
  }
}
