package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.race.trace.ClassIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Turns the effects of operators into errors where a race is proven, and else into notes. */
final class RaceFindings {
  /**
   * How deep in a library a write still counts as proven. Deeper ones are mostly caches and
   * branches that the program never takes, which the user can neither judge nor change.
   */
  private static final int MOST_STEPS_ON_CLASS_PATH = 3;

  private final ClassIndex classes;
  private final Map<CallContext.OperatorCall, List<Traced>> byOperator = new LinkedHashMap<>();
  private final Map<List<Object>, Finding> findings = new LinkedHashMap<>();

  private record Traced(Invocation invocation, HeapEffect effect) {
    HeapObject.Place place() {
      return new HeapObject.Place(invocation, effect.at());
    }
  }

  RaceFindings(ClassIndex classes, List<Invocation> invocations) {
    this.classes = classes;
    for (Invocation invocation : invocations) {
      for (HeapEffect effect : invocation.effects()) {
        byOperator
            .computeIfAbsent(effect.context().operator(), key -> new ArrayList<>())
            .add(new Traced(invocation, effect));
      }
    }
  }

  /** Returns one finding for each problem and place. A line with an error gets no note. */
  List<Finding> findings() {
    byOperator.values().forEach(all -> all.forEach(each -> judge(each, all)));
    return findings.values().stream()
        .filter(finding -> !finding.problem().isNote() || !hasWorseOnItsLine(finding.site()))
        .toList();
  }

  private void judge(Traced traced, List<Traced> all) {
    HeapEffect effect = traced.effect();
    CallContext context = effect.context();
    if (context.has(CallContext.Flag.VOUCHED)) {
      return;
    }
    if (context.has(CallContext.Flag.IN_SINK)) {
      if (effect instanceof HeapEffect.Write write) {
        judgeInSink(write, all);
      }
    } else if (effect instanceof HeapEffect.Write write) {
      judge(traced, write, all);
    } else if (effect instanceof HeapEffect.Doubt doubt) {
      note(traced, doubt.callee() + " " + doubt.reason());
    } else if (effect instanceof HeapEffect.Chance chance) {
      boolean warns = chance.isUnseeded() && !context.has(CallContext.Flag.INDIRECT);
      report(traced, warns ? Problem.UNSEEDED_RANDOM : Problem.VARYING_VALUE, chance.callee());
    } else if (effect instanceof HeapEffect.Publish publish
        && publish.values().anyMatch(value -> value.sharing() == Sharing.PER_THREAD)) {
      note(traced, "this keeps an object of a ThreadLocal, which later calls will change");
    }
  }

  private void judge(Traced traced, HeapEffect.Write write, List<Traced> all) {
    String what = write.change().description();
    HeapObject object = write.target().object();
    switch (write.target().sharing()) {
      case PRIVATE -> {
        if (isRepeatedMessage(write, all)) {
          judgeShared(traced, write, "a message that goes to several places");
        }
      }
      case PER_THREAD -> {
        if (write.change().mode() == HeapEffect.Mode.ACCUMULATES
            && !isAlwaysReset(traced, object, all)) {
          note(traced, what + " builds on what earlier calls left in a ThreadLocal");
        }
      }
      case UNKNOWN -> note(traced, what + " changes an object that may be shared");
      case OWN_PROPERTY -> {
        boolean mayBeItsAlone =
            write.context().has(CallContext.Flag.INDIRECT)
                && object.isMadeInOperator()
                && !isReadElsewhere(object, all);
        if (mayBeItsAlone) {
          note(
              traced, what + " changes an object in a property, which other vertices may hold too");
        } else {
          judgeShared(traced, write, "an object that is stored in a property");
        }
      }
      case SHARED, HELD -> judgeShared(traced, write, "a captured, static or stored object");
    }
  }

  private void judgeShared(Traced traced, HeapEffect.Write write, String target) {
    String what = write.change().description();
    var chain = new CallChain(classes, traced.invocation(), write);
    String excuse = excuseFor(write);
    if (excuse != null) {
      note(traced, what + " " + excuse);
    } else if (!write.isCertain()
        || !chain.isCertain()
        || chain.stepsOnClassPath() > MOST_STEPS_ON_CLASS_PATH) {
      note(traced, what + " may change shared state");
    } else if (write.at().getOpcode() == Opcodes.PUTSTATIC) {
      report(traced, Problem.STATIC_FIELD_WRITE, write.change().field());
    } else {
      report(traced, Problem.SHARED_MUTATION, what + " changes " + target);
    }
  }

  /**
   * Returns why a write may be harmless. What the program's own code plainly does has no excuse.
   */
  private static @Nullable String excuseFor(HeapEffect.Write write) {
    HeapEffect.Excuse excuse =
        write.context().has(CallContext.Flag.LOCKED)
            ? HeapEffect.Excuse.SYNCHRONISED
            : write.change().excuse();
    boolean isBehindOtherCode =
        write.context().has(CallContext.Flag.INDIRECT)
            || (excuse == HeapEffect.Excuse.SYNCHRONISED
                && write.target().sharing() == Sharing.HELD);
    return switch (isBehindOtherCode ? excuse : HeapEffect.Excuse.NONE) {
      case NONE -> null;
      case SYNCHRONISED -> "changes shared state safely, but in an order that varies";
      case UNKNOWN_CLASS -> "changes a shared object whose class is not known";
      case LAZY_INITIALISATION ->
          "fills a shared field lazily, which several workers may do at once";
    };
  }

  /**
   * Judges a write inside a sink. One thread at a time runs a sink, so the write races only with
   * what other workers read meanwhile.
   */
  private void judgeInSink(HeapEffect.Write write, List<Traced> all) {
    HeapObject object = write.target().object();
    if (object.standsForMany() || !write.target().sharing().reachesOtherWorkers()) {
      return;
    }
    Set<HeapObject> written = object.withBacking();
    for (Traced other : all) {
      if (other.effect() instanceof HeapEffect.Read read
          && !Collections.disjoint(read.source().object().withBacking(), written)
          && read.field().equals(write.change().field())
          && !read.context().has(CallContext.Flag.IN_SINK)
          && !read.context().has(CallContext.Flag.VOUCHED)) {
        note(
            other,
            "this reads what the operator's sink changes, by " + write.change().description());
      }
    }
  }

  /** The function of {@code reduce} may change a message that was made for one target alone. */
  private static boolean isRepeatedMessage(HeapEffect.Write write, List<Traced> all) {
    TracedCall send = write.context().send();
    HeapObject object = write.target().object();
    HeapObject.Place origin = object.origin();
    if (send == null || origin == null || isMadeByCombiner(origin, send)) {
      return false;
    }
    return RepeatedMessages.isSentInLoop(origin, send)
        || all.stream()
            .anyMatch(
                other ->
                    other.effect() instanceof HeapEffect.Publish publish
                        && publish.values().anyMatch(write.target()::equals)
                        && RepeatedMessages.passesBoth(origin, send, other.place()));
  }

  private static boolean isMadeByCombiner(HeapObject.Place origin, TracedCall send) {
    return origin.invocation().context().send() != null || origin.instruction().equals(send.at());
  }

  private static boolean isAlwaysReset(Traced use, HeapObject object, List<Traced> all) {
    return all.stream()
        .anyMatch(
            other ->
                other.effect() instanceof HeapEffect.Write write
                    && write.target().object().equals(object)
                    && write.change().mode() == HeapEffect.Mode.RESETS
                    && ScratchMemory.isAlwaysReset(use.place(), other.place()));
  }

  private static boolean isReadElsewhere(HeapObject object, List<Traced> all) {
    return all.stream()
        .anyMatch(
            other ->
                other.effect() instanceof HeapEffect.Read read
                    && read.source().object().equals(object)
                    && read.source().sharing() != Sharing.OWN_PROPERTY);
  }

  private void note(Traced traced, String what) {
    report(traced, Problem.UNPROVEN_CALL, what);
  }

  private void report(Traced traced, Problem problem, String what) {
    var chain = new CallChain(classes, traced.invocation(), traced.effect());
    // A library's code that only prepares an exception gets no note: an operator that throws has
    // no result that could vary.
    if (problem.isNote()
        && traced.effect().context().has(CallContext.Flag.FAILING)
        && chain.stepsOnClassPath() > 0) {
      return;
    }
    Site site = chain.site();
    findings.computeIfAbsent(List.of(problem, site), key -> Finding.of(problem, site, what, chain));
  }

  private boolean hasWorseOnItsLine(Site site) {
    return findings.values().stream()
        .filter(other -> !other.problem().isNote())
        .map(Finding::site)
        .anyMatch(
            other ->
                other.className().equals(site.className())
                    && other.method().equals(site.method())
                    && other.line() == site.line());
  }
}
