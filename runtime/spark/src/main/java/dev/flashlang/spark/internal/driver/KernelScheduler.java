package dev.flashlang.spark.internal.driver;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.sink.SinkLocks;
import dev.flashlang.kernel.Program;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.kernel.DeliveryAction;
import dev.flashlang.spark.internal.kernel.KernelAction;
import dev.flashlang.spark.internal.kernel.KernelReference;
import dev.flashlang.spark.internal.kernel.LendAction;
import dev.flashlang.spark.internal.kernel.TaskFrame;
import java.util.List;

/** Adds one kernel to the pipeline: the replicas that it reads, its rounds, and its messages. */
final class KernelScheduler {
  private static final String BORROW_SETTING = "spark.flash.borrowBytes";

  /** The share of a task's heap for loans, of which it may hold two budgets and their copies. */
  private static final int BORROW_SHARE = 16;

  private final ClusterRun run;
  private final Pipeline pipeline;
  private final Program program;
  private final KernelReference call;
  private final List<Sink> sinks;

  KernelScheduler(ClusterRun run, KernelReference call, List<Sink> sinks) {
    this.run = run;
    this.call = call;
    this.sinks = sinks;
    pipeline = run.pipeline;
    program = run.program;
  }

  /** Runs a body on a set. */
  void body(Handle set, KernelAction.Results results) {
    runKernel(set, results);
    if (call.kernelOf(program).messages().stream().anyMatch(message -> !message.folded())) {
      deliver(-1);
    }
  }

  /** Runs a push from a set, and returns what it reaches. */
  Handle push(Handle set) {
    runKernel(set, KernelAction.Results.NONE);
    Handle reached = pipeline.allocate();
    deliver(reached.id);
    return reached;
  }

  private void runKernel(Handle set, KernelAction.Results results) {
    run.replication.update(call.replicas(program), false);
    addRows();
    if (call.borrows(program) || !sinks.isEmpty()) {
      runRounds(set, results);
    } else {
      pipeline.add(new KernelAction(call, set.id, results, null));
    }
    pipeline.add(KernelAction.commit());
    call.stores(program).forEach(run.replication::wrote);
  }

  private void runRounds(Handle set, KernelAction.Results results) {
    Cluster cluster = run.graph.cluster();
    long budget = cluster.setting(BORROW_SETTING, cluster.memoryOfATask() / BORROW_SHARE);
    for (boolean isFirst = true; ; isFirst = false) {
      Reply reply = pipeline.expect();
      pipeline.add(
          new KernelAction(
              call, set.id, results, new KernelAction.Round(isFirst, reply.ticket, budget)));
      pipeline.flush();
      List<KernelAction.Progress> reports = reply.parts(KernelAction.Progress.class);
      reports.forEach(progress -> progress.rows().forEach(this::write));
      if (reports.stream().allMatch(KernelAction.Progress::isDone)) {
        return;
      }
      run.checkpointIfDue();
      boolean asks = reports.stream().anyMatch(KernelAction.Progress::asks);
      if (asks) {
        pipeline.exchange(0);
        addRows();
        pipeline.add(new LendAction(call, budget));
      }
      run.replication.update(call.replicas(program), asks);
      addRows();
    }
  }

  private void deliver(int reached) {
    pipeline.exchange(0);
    if (call.combines(program)) {
      run.replication.show(call.replicas(program));
      addRows();
    }
    if (call.kernelOf(program).needsEdgeIds()) {
      pipeline.inputs().addEdgeIds(run.graph.topology());
    }
    pipeline.add(new DeliveryAction(call, reached));
    call.kernelOf(program).messages().forEach(message -> run.replication.wrote(message.property()));
  }

  private void addRows() {
    call.rows(program).forEach(kind -> pipeline.inputs().addRows(run.graph.topology(), kind));
  }

  private void write(TaskFrame.SinkRow row) {
    Failures.checkInterrupt();
    Sink sink = sinks.get(row.sink());
    SinkLocks.alone(sink, () -> sink.row(row.values()));
  }
}
