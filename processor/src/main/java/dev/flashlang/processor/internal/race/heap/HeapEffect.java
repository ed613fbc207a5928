package dev.flashlang.processor.internal.race.heap;

import org.objectweb.asm.tree.AbstractInsnNode;

/** Something that an instruction does inside an operator, and that may matter to other workers. */
public sealed interface HeapEffect {
  AbstractInsnNode at();

  CallContext context();

  /** Whether a write needs what the object held before. */
  enum Mode {
    /** It replaces what was there, as an assignment and {@code clear} do. */
    RESETS,
    /** It builds on what was there, as {@code +=} and {@code add} do. */
    ACCUMULATES
  }

  /** What keeps a write to a shared object from being a proven race. */
  enum Excuse {
    NONE,
    /** The object or the field is safe for threads. */
    SYNCHRONISED,
    /** The object is of an unknown class, which may be safe for threads. */
    UNKNOWN_CLASS,
    /** It fills an empty field with what every worker would compute. */
    LAZY_INITIALISATION
  }

  /**
   * What a write does.
   *
   * @param description its name in a message to the user
   * @param field the field that it assigns, or {@link HeapObject#ELEMENTS}
   */
  record Change(String description, String field, Mode mode, Excuse excuse) {}

  /** It changes an object, or a static field. */
  record Write(
      AbstractInsnNode at, CallContext context, Reference target, Change change, boolean isCertain)
      implements HeapEffect {}

  /** It reads a field of a shared object, or its {@link HeapObject#ELEMENTS}. */
  record Read(AbstractInsnNode at, CallContext context, Reference source, String field)
      implements HeapEffect {}

  /** It stores objects in a property or sends them, so that they outlive the call. */
  record Publish(AbstractInsnNode at, CallContext context, References values)
      implements HeapEffect {}

  /** It is a call that can be shown neither to be harmless nor to be a race. */
  record Doubt(AbstractInsnNode at, CallContext context, String callee, String reason)
      implements HeapEffect {}

  /**
   * It is a call whose result differs from run to run.
   *
   * @param isUnseeded whether it is a generator of random numbers that could have had a seed
   */
  record Chance(AbstractInsnNode at, CallContext context, String callee, boolean isUnseeded)
      implements HeapEffect {}
}
