package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.jdk.JdkFacts;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Driver;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Traces a program's driver and all that its operators call, until nothing more is learnt.
 *
 * <p>A method is traced once for each chain of calls that leads to it, so that a helper which fills
 * a private list in one place is not blamed for a shared list that it reads in another.
 */
public final class Tracer {
  /** The longest chain of calls that is followed. */
  private static final int DEEPEST = 48;

  /** The most invocations for one operator, and for all code outside operators. */
  private static final int MOST_INVOCATIONS = 4000;

  /** Likewise in libraries, where following more would cost seconds and only end in a note. */
  private static final int MOST_INVOCATIONS_ON_CLASS_PATH = 600;

  private final ClassIndex classes;
  private final Heap heap = new Heap(JdkFacts::isImmutable);
  private final Budget budget = new Budget();
  private final boolean followsDriver;
  private final CallDispatcher dispatcher;
  private final FieldAccesses fields;
  private final EntryPoints entryPoints;
  private final Map<List<Object>, Invocation> invocations = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> counts = new HashMap<>();
  private final Set<Invocation> waiting = new LinkedHashSet<>();
  private final Set<Invocation> running = new HashSet<>();

  private Tracer(ClassIndex classes, List<Driver> drivers, boolean followsDriver) {
    this.classes = classes;
    this.followsDriver = followsDriver;
    this.entryPoints = new EntryPoints(this, classes, heap, followsDriver);
    this.fields = new FieldAccesses(classes, heap, entryPoints);
    this.dispatcher = new CallDispatcher(this, classes, heap, drivers);
  }

  /**
   * Returns every invocation that the drivers lead to, with its effects.
   *
   * @throws Budget.ExceededException if the operators alone reach too much code
   */
  public static List<Invocation> trace(ClassIndex classes, List<Driver> drivers) {
    try {
      return trace(classes, drivers, true);
    } catch (Budget.ExceededException e) {
      // Without the code around the drivers, less is known of what they capture.
      return trace(classes, drivers, false);
    }
  }

  private static List<Invocation> trace(
      ClassIndex classes, List<Driver> drivers, boolean followsDriver) {
    var tracer = new Tracer(classes, drivers, followsDriver);
    classes.unit().owners().forEach(tracer.entryPoints::enterConstructors);
    drivers.forEach(driver -> tracer.entryPoints.enter(driver.code()));
    tracer.finish();
    // Tracing the callers may not have reached a driver, as when its lambda is handed to code that
    // is not followed. Such a driver is traced by itself.
    Set<Code> reached =
        tracer.invocations.values().stream()
            .filter(invocation -> !invocation.context().isInOperator())
            .map(Invocation::code)
            .collect(Collectors.toSet());
    tracer.entryPoints.enterAllBut(reached);
    tracer.finish();
    return List.copyOf(tracer.invocations.values());
  }

  /** Returns the invocation of a method that the check starts by itself. It is traced later. */
  Invocation start(Code code, String reason) {
    return invocations.computeIfAbsent(
        List.of(code, reason),
        key -> {
          var invocation = new Invocation(code, CallContext.DRIVER, null, waiting);
          waiting.add(invocation);
          return invocation;
        });
  }

  /** Traces {@code code} for a call, and returns its result; {@code null} if that goes too far. */
  @Nullable References invoke(TracedCall call, Code code) {
    CallContext context = call.context();
    budget.spend(1);
    if (!context.isInOperator() && !followsDriver) {
      return null;
    }
    List<Object> key =
        context.isInOperator() && passesNoObjects(code)
            ? List.of(code, context, call.isCertain())
            : List.of(code, context, call, sharingOfReceiver(call, code));
    Invocation callee = invocations.get(key);
    if (callee == null) {
      callee = recursion(call, code);
    }
    if (callee == null) {
      boolean isCompiled = classes.isCompiled(code.owner());
      int count =
          counts.merge(
              List.of(Optional.ofNullable(context.operator()), isCompiled), 1, Integer::sum);
      if (count > (isCompiled ? MOST_INVOCATIONS : MOST_INVOCATIONS_ON_CLASS_PATH)
          || call.caller().depth() >= DEEPEST) {
        if (!context.isInOperator()) {
          entryPoints.noteSkippedCall(code);
        }
        return null;
      }
      callee = new Invocation(code, context, call, waiting);
      invocations.put(key, callee);
      waiting.add(callee);
    }
    callee.update(call);
    List<Type> types = code.parameters();
    for (int i = 0; i < types.size(); i++) {
      callee.parameter(i).add(dispatcher.cast(call.arguments().get(i), types.get(i)));
    }
    if (waiting.contains(callee) && !running.contains(callee) && running.size() < DEEPEST) {
      run(callee);
    }
    References result = callee.result().read(call.caller());
    return context.has(CallContext.Flag.INDIRECT)
        ? result.replacing(Sharing.SHARED, Sharing.HELD)
        : result;
  }

  private void finish() {
    do {
      while (!waiting.isEmpty()) {
        run(waiting.iterator().next());
      }
      heap.fillEmptyFields();
    } while (!waiting.isEmpty());
  }

  private void run(Invocation invocation) {
    waiting.remove(invocation);
    running.add(invocation);
    new MethodTracer(invocation, heap, fields, dispatcher, budget).run();
    running.remove(invocation);
  }

  /** Returns the invocation above {@code call} that stands for it too, if the call is recursive. */
  private static @Nullable Invocation recursion(TracedCall call, Code code) {
    int repeats = 0;
    for (Invocation above = call.caller(); above != null; above = above.caller()) {
      if (above.code().equals(code) && above.context().equals(call.context())) {
        // A private object that forwards to the same method of a shared one is traced once more
        // before that counts as recursion, since the two receivers may race differently.
        TracedCall first = above.call();
        if (code.isStatic()
            || first == null
            || sharingOfReceiver(first, code) == sharingOfReceiver(call, code)
            || ++repeats > 1) {
          above.markRecursive();
          return above;
        }
      }
    }
    return null;
  }

  /** A method is traced apart for private and for shared receivers, since it may change them. */
  private static Sharing sharingOfReceiver(TracedCall call, Code code) {
    return code.isStatic() || call.arguments().get(0).isEmpty()
        ? Sharing.PRIVATE
        : call.arguments().get(0).iterator().next().sharing();
  }

  /**
   * Returns whether a method takes and returns only immutable values. It then does the same
   * wherever an operator calls it, so one invocation is enough.
   */
  private boolean passesNoObjects(Code code) {
    return Stream.concat(code.parameters().stream(), Stream.of(code.returnType()))
        .allMatch(heap::isImmutable);
  }
}
