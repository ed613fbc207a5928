package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.emit.assembly.Assembler;
import dev.flashlang.processor.internal.emit.assembly.Register;
import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.link.RuntimeType;
import org.objectweb.asm.Opcodes;

/**
 * A segment with its arrays in registers. The JIT compiler would load them again after every call
 * that it cannot see through, and so for every edge.
 */
public record SegmentRegisters(
    Register segment, Register offsets, Register targets, Register first) {
  /** Takes the segment from the stack. */
  public static SegmentRegisters save(Assembler asm) {
    Register segment = asm.save(RuntimeType.SEGMENT.type());
    return new SegmentRegisters(
        segment,
        field(asm, segment, RuntimeMethod.SEGMENT_OFFSETS),
        field(asm, segment, RuntimeMethod.SEGMENT_TARGETS),
        field(asm, segment, RuntimeMethod.SEGMENT_FIRST));
  }

  /**
   * Pushes {@code offsets[vertex - first + shift]}: with 0 the start of a row, and with 1 its end.
   */
  void pushOffset(Assembler asm, Register vertex, int shift) {
    asm.load(offsets, vertex, first);
    asm.op(Opcodes.ISUB);
    if (shift != 0) {
      asm.push(shift);
      asm.op(Opcodes.IADD);
    }
    asm.op(Opcodes.IALOAD);
  }

  private static Register field(Assembler asm, Register segment, RuntimeMethod getter) {
    asm.load(segment);
    asm.call(getter);
    return asm.save(getter.result());
  }
}
