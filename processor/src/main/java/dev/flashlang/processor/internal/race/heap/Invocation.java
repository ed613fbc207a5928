package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.read.Code;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** A method as one chain of calls runs it. Identity compares invocations. */
public final class Invocation {
  private final Code code;
  private final CallContext context;
  private final Set<Invocation> waiting;
  private final Map<Object, ReferenceCell> cells = new HashMap<>();
  private final Map<Object, HeapEffect> effects = new LinkedHashMap<>();
  private final int depth;
  private @Nullable TracedCall call;
  private boolean recursive;

  /**
   * Makes an invocation.
   *
   * @param call what starts it, unless the check does
   * @param waiting where it puts itself when it must be traced again
   */
  public Invocation(
      Code code, CallContext context, @Nullable TracedCall call, Set<Invocation> waiting) {
    this.code = code;
    this.context = context;
    this.call = call;
    this.waiting = waiting;
    this.depth = call == null ? 0 : call.caller().depth + 1;
  }

  public Code code() {
    return code;
  }

  public CallContext context() {
    return context;
  }

  /** Returns the first call that started it. */
  public @Nullable TracedCall call() {
    return call;
  }

  public @Nullable Invocation caller() {
    return call == null ? null : call.caller();
  }

  /** Returns how many invocations lie above it. */
  public int depth() {
    return depth;
  }

  /**
   * Replaces the call by the same one from a later trace of the caller, whose arguments may have
   * grown.
   */
  public void update(TracedCall latest) {
    if (latest.equals(call)) {
      call = latest;
    }
  }

  /** Returns a parameter, where the receiver is the first. */
  public ReferenceCell parameter(int position) {
    return cell(position);
  }

  public ReferenceCell result() {
    return cell("result");
  }

  /** Returns a cell that belongs to this invocation. */
  public ReferenceCell cell(Object key) {
    return cells.computeIfAbsent(key, unused -> new ReferenceCell());
  }

  public void markRecursive() {
    recursive = true;
  }

  /** Returns whether one run of its caller's instruction may run it several times. */
  public boolean repeats() {
    return recursive || (call != null && call.path().contains(Callbacks.ROLE));
  }

  /** Notes an effect, which replaces what an earlier trace noted under the same key. */
  public void record(Object key, HeapEffect effect) {
    if (effect.context().isInOperator()) {
      effects.put(key, effect);
    }
  }

  /** Notes that an instruction reads from {@code source}. */
  public void recordRead(AbstractInsnNode at, CallContext where, Reference source, String field) {
    if (source.sharing().reachesOtherWorkers()) {
      record(List.of(at, source, field, where), new HeapEffect.Read(at, where, source, field));
    }
  }

  public Collection<HeapEffect> effects() {
    return effects.values();
  }

  void traceAgain() {
    waiting.add(this);
  }
}
