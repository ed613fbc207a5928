package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Body;
import dev.flashlang.processor.internal.check.body.Instruction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.Value;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.read.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Runs the route, the tests and the action of a spread on {@link Term}s, along every path. It
 * enters only the helpers that meet a changing value: any other call is one fixed term, whatever it
 * does.
 */
final class PathFinder {
  private static final int MOST_PATHS = 400;

  /** What follows a function, given its result. */
  @FunctionalInterface
  private interface Rest {
    void run(Path path, Term result);
  }

  /** A call of a body on one path. */
  private record Activation(Body body, Map<Integer, Term> variables, List<Term> stack, Rest rest) {
    Activation copy() {
      return new Activation(body, new HashMap<>(variables), new ArrayList<>(stack), rest);
    }
  }

  private static final Term NOTHING = new Term.Constant(null);

  private final OperatorPass pass;
  private final Instructions instructions;
  private final Branches branches;
  private final List<Path> paths = new ArrayList<>();

  PathFinder(OperatorPass pass, Instructions instructions, Branches branches) {
    this.pass = pass;
    this.instructions = instructions;
    this.branches = branches;
  }

  List<Path> find() {
    AnalysedFunction route = Objects.requireNonNull(pass.route());
    call(route.body(), rebuild(route.closure()), List.of(Path.SENDER), new Path(), this::follow);
    return paths;
  }

  private void follow(Path path, Term route) {
    if (route.equals(NOTHING)) {
      end(path);
      return;
    }
    if (!route.isFixed()) {
      throw new Obstacle("its route is " + route.text() + ", which the spread changes");
    }
    path.entry = new Term.Fixed("edge", "entry", List.of(route));
    test(path, 0);
  }

  /** Runs the tests from one on, and then the action. */
  private void test(Path path, int index) {
    Term entry = pass.list() instanceof ValueShape.Edges ? path.entry : path.target();
    if (index < pass.tests().size()) {
      Body body = pass.tests().get(index).body();
      if (path.tests.size() != pass.tests().size()) {
        throw new Obstacle("its route has different tests on different paths");
      }
      call(
          body,
          path.tests.get(index),
          List.of(entry),
          path,
          (next, passes) -> decide(body, passes, next, index));
    } else if (pass.functions().isEmpty()) {
      end(path);
    } else {
      AnalysedFunction action = pass.functions().get(0);
      call(
          action.body(),
          rebuild(action.closure()),
          List.of(Path.SENDER, entry),
          path,
          (next, unused) -> end(next));
    }
  }

  private void decide(Body test, Term passes, Path path, int index) {
    Instruction last =
        test.instructions().stream()
            .filter(each -> each.lowering() instanceof Lowering.Return)
            .findFirst()
            .orElseThrow();
    var place = new Place(test, last.node());
    Path dropped = branches.follow(Opcodes.IFEQ, place, List.of(passes), true, path);
    Path kept = branches.follow(Opcodes.IFEQ, place, List.of(passes), false, path);
    if (dropped != null) {
      end(dropped);
    }
    if (kept != null) {
      test(kept, index + 1);
    }
  }

  private void end(Path path) {
    paths.add(path);
    if (paths.size() > MOST_PATHS) {
      throw new Obstacle("its functions have too many paths");
    }
  }

  private static Term rebuild(Value value) {
    if (value.shape() instanceof ValueShape.Closure closure) {
      return new Term.Function(
          closure.code(), closure.captured().stream().map(PathFinder::rebuild).toList());
    }
    return new Term.Fixed("(captured)", Objects.requireNonNull(value.capture()).index(), List.of());
  }

  private void call(
      Body body, @Nullable Term closure, List<Term> parameters, Path path, Rest rest) {
    AbstractInsnNode first = body.instructions().iterator().next().node();
    if (body.isRecursive() || !body.code().method().tryCatchBlocks.isEmpty()) {
      String what = body.isRecursive() ? "a recursive helper" : "a method with a try";
      throw new Place(body, first).obstacle("a value that the spread changes is used in " + what);
    }
    var arguments =
        new ArrayList<Term>(
            closure instanceof Term.Function function ? function.captured() : List.of());
    arguments.addAll(parameters);
    if (arguments.size() != body.arguments().size()) {
      throw new Place(body, first)
          .obstacle("a value that the spread changes goes to a lambda of unknown origin");
    }
    var variables = new HashMap<Integer, Term>();
    int slot = 0;
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(slot, arguments.get(i));
      slot += body.arguments().get(i).getSize();
    }
    run(new Activation(body, variables, new ArrayList<>(), rest), first, path);
  }

  private void run(Activation call, AbstractInsnNode start, Path path) {
    for (AbstractInsnNode node = start; ; node = node.getNext()) {
      Instruction instruction = call.body().instruction(node);
      if (instruction == null) {
        continue;
      }
      var place = new Place(call.body(), node);
      if (call.body().leadsToThrow(instruction)) {
        path.thrown = place;
        end(path);
        return;
      }
      if (instruction.lowering() instanceof Lowering.Move) {
        move(call, place);
        continue;
      }
      List<Term> top =
          call.stack()
              .subList(call.stack().size() - instruction.operands().size(), call.stack().size());
      List<Term> operands = List.copyOf(top);
      top.clear();
      if (transfers(call, place, operands, path)) {
        return;
      }
      Term result = instructions.evaluate(place, operands, path);
      if (instruction.result() != null) {
        call.stack().add(result);
      }
      node = instruction.last();
    }
  }

  /** Follows a return, a jump or a call that matters, and returns whether it was one. */
  private boolean transfers(Activation call, Place place, List<Term> operands, Path path) {
    Instruction instruction = place.instruction();
    if (instruction.lowering() instanceof Lowering.Return) {
      call.rest().run(path, operands.isEmpty() ? NOTHING : operands.get(0));
    } else if (!Code.targets(place.node()).isEmpty()) {
      jump(call, place, operands, path);
    } else if (instruction.lowering() instanceof Lowering.Call helper
        && (!operands.stream().allMatch(Term::isFixed) || instructions.touchesChanging(place))) {
      int first = helper.throughClosure() ? 1 : 0;
      call(
          helper.body(),
          first == 1 ? operands.get(0) : null,
          operands.subList(first, operands.size()),
          path,
          (next, result) -> {
            Activation resumed = call.copy();
            if (instruction.result() != null) {
              resumed.stack().add(result);
            }
            run(resumed, place.node().getNext(), next);
          });
    } else {
      return false;
    }
    return true;
  }

  private void jump(Activation call, Place place, List<Term> operands, Path path) {
    AbstractInsnNode node = place.node();
    if (call.body().code().jumpsBack(node)) {
      throw place.obstacle(
          "it has a loop beside a value that the spread changes: a loop that needs no such value"
              + " can go into a helper of its own");
    }
    var targets = new ArrayList<AbstractInsnNode>(Code.targets(node));
    if (node.getOpcode() == Opcodes.GOTO) {
      run(call, targets.get(0), path);
      return;
    }
    boolean isSwitch = !Code.fallsThrough(node);
    if (isSwitch && !operands.get(0).isFixed()) {
      throw place.obstacle(
          "it switches on " + operands.get(0).text() + ", which the spread changes");
    }
    if (!isSwitch) {
      targets.add(node.getNext());
    }
    for (int way = 0; way < targets.size(); way++) {
      Path next =
          isSwitch
              ? path.deciding(
                  new Path.Decision(
                      new Term.Fixed("switch (%s)", node, operands), Path.Basis.FIXED, way, place))
              : branches.follow(node.getOpcode(), place, operands, way == 0, path);
      if (next != null) {
        run(call.copy(), targets.get(way), next);
      }
    }
  }

  private static void move(Activation call, Place place) {
    List<Term> stack = call.stack();
    if (place.node() instanceof IincInsnNode increment) {
      Term before = Objects.requireNonNull(call.variables().get(increment.var));
      if (!before.isFixed()) {
        throw place.obstacle("it counts on from " + before.text() + ": write that as a sum");
      }
      var operands = List.of(before, new Term.Constant(increment.incr));
      call.variables()
          .put(increment.var, new Term.Fixed(Operation.ADD.pattern(), Opcodes.IINC, operands));
    } else if (!(place.node() instanceof VarInsnNode access)) {
      List<Term> shuffled =
          call.body().sources(place.instruction()).stream().map(stack::get).toList();
      stack.clear();
      stack.addAll(shuffled);
    } else if (access.getOpcode() < Opcodes.ISTORE) {
      stack.add(Objects.requireNonNull(call.variables().get(access.var)));
    } else {
      call.variables().put(access.var, stack.remove(stack.size() - 1));
    }
  }
}
