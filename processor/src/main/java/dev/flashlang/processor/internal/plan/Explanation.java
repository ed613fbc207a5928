package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.CheckedChain;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape.Edges;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The plan as text for a person. */
public final class Explanation {
  private final StringBuilder text = new StringBuilder();
  private final String file;
  private final Layouts layouts;
  private int stageCount;

  /** Starts the text for a program whose source is {@code file}. */
  public Explanation(String file, Layouts layouts) {
    this.layouts = layouts;
    this.file = file;
  }

  /** Returns the file and, if it is known, the line of a stage's first operator. */
  public String source(PlannedStage stage) {
    int line = stage.passes().get(0).operator().line();
    return line > 0 ? file + ":" + line : file;
  }

  /** Adds the stages of one chain. */
  public void add(CheckedChain chain, List<PlannedStage> stages) {
    Code driver = chain.driver().code();
    String method = driver.isSynthetic() ? "a lambda" : driver.method().name;
    line((text.isEmpty() ? "" : "\n") + "chain at " + source(stages.get(0)) + ", in " + method);
    for (PlannedStage stage : stages) {
      if (stage.barrier() != null) {
        line("  barrier: " + stage.barrier());
      }
      String operators =
          stage.passes().stream().map(Explanation::name).collect(Collectors.joining(" + "));
      line("  stage " + ++stageCount + ": " + operators);
      if (stage.body() != null) {
        describe(stage, stage.body());
      }
      if (stage.push() != null) {
        describe(stage.push());
      }
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void describe(PlannedStage stage, PlannedKernel body) {
    if (stage.afterGather()) {
      line("    may run in the pass that delivers or gathers the messages");
    } else if (stage.afterScatter()) {
      line("    may run in the pass that delivers scattered messages");
    }
    for (PlannedOperator planned : body.operators()) {
      if (planned.pass().kind() == OperatorPass.Kind.PULL) {
        describePull(planned);
      }
    }
    list(
        "in variables, with no column",
        body.writes().stream().filter(layouts.temporaries()::contains).toList());
    list(
        "lists in flat storage",
        body.writes().stream().filter(layouts.flatLists()::contains).toList());
    list("shadow columns", body.shadows());
    list("buffered messages", body.mailed());
  }

  private void describePull(PlannedOperator pull) {
    line(
        "    pull: gathers along "
            + route(pull.pass())
            + (pull.exitsEarly() ? ", and stops at the first hit" : ""));
    list(
        "combined in variables",
        pull.deliveries().stream()
            .filter(each -> each.mode() == PlannedDelivery.Mode.REGISTER)
            .map(PlannedDelivery::property)
            .toList());
    for (PlannedDelivery delivery : pull.deliveries()) {
      if (delivery.mode() == PlannedDelivery.Mode.FOLDED) {
        boolean fits =
            delivery.aggregator().fold() != null && !delivery.property().storage().isReference();
        line(
            "    no variable for '"
                + delivery.property().name()
                + "': "
                + (fits
                    ? "a large helper sends it"
                    : "one primitive cannot hold its " + delivery.aggregator().spelling()));
      }
    }
    if (pull.pullsFromNeighbours()) {
      String obstacle = pull.whyNotShortRowsAtOnce();
      line(obstacle == null ? "    short rows: without a loop" : "    no short rows: " + obstacle);
    }
    if (pull.sumsReals()) {
      String obstacle = pull.whyNotPresummed();
      line(
          obstacle == null
              ? "    engine's sums: for consecutive vertices"
              : "    no engine's sums: " + obstacle);
    }
  }

  private void describe(PlannedPush push) {
    if (push.proof() != null) {
      describe(push.pass(), push.proof());
      if (push.proof() instanceof SpreadProof.Refuted) {
        describeScatter(push);
      }
      return;
    }
    line("    scatter: along " + route(push.pass()));
    describeScatter(push);
    PlannedKernel gather = push.gather();
    if (gather == null) {
      line("    no gather: " + push.whyNoGather());
      return;
    }
    EdgeDirection direction = Objects.requireNonNull(push.pass().wholeDirection());
    line(
        "    gather: along "
            + direction.reversed().method()
            + "(), when the frontier is large"
            + (push.hoisted().isEmpty() ? "" : "; tests each target once")
            + (push.exitsEarly() ? "; stops at the first hit" : "")
            + (push.maskedProperty() == null ? "" : "; no branch for each edge"));
    list("shadow columns of the gather", gather.shadows());
  }

  private void describeScatter(PlannedPush push) {
    String obstacle = push.whyNotDirect();
    line(
        obstacle == null
            ? "    direct scatter: when the frontier is small"
            : "    no direct scatter: " + obstacle);
    if (push.splitsAlong() == null) {
      line("    no dividing of hubs: its route is not simply the edges of the sender");
    }
  }

  private void describe(OperatorPass spread, SpreadProof proof) {
    String along = "    spread: along " + route(spread);
    if (proof instanceof SpreadProof.Refuted refuted) {
      line(along + ", in rounds, because " + refuted.obstacle());
    } else if (proof instanceof SpreadProof.Proved proved) {
      line(along + ", in place and in any order");
      if (proved.copiesAlong() != null) {
        line(
            "    union-find: when all vertices send"
                + (proved.copiesAlong() == EdgeDirection.BOTH
                    ? ""
                    : " and the graph is undirected"));
      }
    }
  }

  private static String name(OperatorPass pass) {
    Operator operator = pass.operator();
    String name = operator.name();
    if (operator.kind() == Operator.Kind.GROUP) {
      name += pass.kind() == OperatorPass.Kind.VALUES ? " key" : " action";
    }
    return operator.line() > 0 ? name + " (line " + operator.line() + ")" : name;
  }

  private static String route(OperatorPass pass) {
    EdgeDirection direction = pass.wholeDirection();
    if (direction != null) {
      return direction.method() + (pass.list() instanceof Edges ? "E()" : "()");
    }
    return pass.list() instanceof Vertex ? "an implicit edge" : pass.list().noun();
  }

  private void list(String heading, Collection<PropertyField> properties) {
    if (!properties.isEmpty()) {
      line(
          "    "
              + heading
              + ": "
              + properties.stream().map(PropertyField::name).collect(Collectors.joining(", ")));
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
