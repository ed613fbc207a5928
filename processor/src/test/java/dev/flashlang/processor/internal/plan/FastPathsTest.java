package dev.flashlang.processor.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.testing.Javac;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Shows from the emitted calls that a fast path depends on what code does, and not on how it is
 * spelled. The snippets and the random programs check the results.
 */
class FastPathsTest {
  private static final String PROGRAM =
      Javac.IMPORTS
          + """
          @FlashProgram final class P extends Vertex<P> {
            @Runtime double rank, share = 1, other = 2;
            @Runtime float narrow = 3;
            @Runtime int low, label = 4;
            @Runtime P root, link;
            double share() { return share; }
            static double shareOf(P w) { return w.share(); }
            static double same(long unused, double x) { return x; }
            static double doubled(P w) { return 2 * w.share; }
            static double either(P w) { if (w.id() > 1) { return w.share; } return w.other; }
            static double second(double x, double y) { return y; }
            void take(double x) { rank = sum(x); }
            void collect(P u) { rank = sum(u.share); }
            static P rootOf(P w) { return w.root; }
            static class Errors { static Error make() { return new Error(List.of(1).toString()); } }
            static void run(VertexSet<P> all, double w, P captured, Sink sink) { %s; }
          }
          """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(v, u) -> v.rank = sum(u.share)",
        "(v, u) -> { v.rank = sum(u.share); return; }",
        "(v, u) -> { double s = u.share; v.rank = sum(s); }",
        "(v, u) -> { P from = u; P to = v; double s = from.share, t = s; to.rank = sum(t); }",
        "(v, u) -> v.rank = sum(u.share())",
        "(v, u) -> v.rank = sum(shareOf(u))",
        "(v, u) -> v.rank = sum(same(1, same(2, u.share)))",
        "(v, u) -> v.rank = sum(second(u.other, u.share))",
        "(v, u) -> v.take(u.share)",
        "P::collect",
        "(v, u) -> v.rank = sum(w > 0 ? u.share : shareOf(u))",
        "(v, u) -> { double s = u.other * w; s = u.share; v.rank = sum(s); }",
        "(v, u) -> { ToDoubleFunction<P> f = x -> x.share; v.rank = sum(f.applyAsDouble(u)); }"
      })
  void pullThatCopiesAPropertyTakesTheSumsOfTheEngine(String action) {
    assertThat(calls("all.pull(Vertex::in, " + action + ")")).contains("batchTotals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(v, u) -> v.rank = sum(u.share * w)",
        "(v, u) -> v.rank = sum(v.share)",
        "(v, u) -> v.rank = sum(u.link.share)",
        "(v, u) -> v.rank = sum(captured.share)",
        "(v, u) -> v.rank = sum(u.narrow)",
        "(v, u) -> v.rank = (float) sum(u.share)",
        "(v, u) -> v.rank = max(u.share)",
        "(v, u) -> { double s = u.share; v.rank = sum(w); }",
        "(v, u) -> { double s = u.share; s++; v.rank = sum(s); }",
        "(v, u) -> v.rank = sum(w > 0 ? u.share : u.other)",
        "(v, u) -> v.rank = sum(w > 0 ? u.share : v.share)",
        "(v, u) -> v.rank = sum((w > 0 ? u : v).share)",
        "(v, u) -> v.rank = sum(doubled(u))",
        "(v, u) -> v.rank = sum(either(u))",
        "(v, u) -> v.rank = sum(second(u.share, w))",
        "(v, u) -> { if (w > 0) { v.rank = sum(u.share); } }",
        "(v, u) -> { if (w > 0) { return; } v.collect(u); }",
        "(v, u) -> { v.collect(u); v.collect(u); }",
        "(v, u) -> { int i = 0; do { v.collect(u); } while (++i < 2); }",
        "(v, u) -> { v.rank = sum(u.share); v.low = sum(1); }",
        "(v, u) -> u.rank = sum(u.share)",
        "(v, u) -> { int mayThrow = 1 / u.label; v.rank = sum(u.share); }",
        "(v, u) -> { sink.row(1); v.rank = sum(u.share); }"
      })
  void pullThatDoesAnythingElseRunsItsAction(String action) {
    assertThat(calls("all.pull(Vertex::in, " + action + ")"))
        .doesNotContain("totals", "batchTotals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v.low = min(u.label)",
        "{ int s = u.label; v.low = max(s); }",
        "{ P s = u.root; v.link = min(s); }",
        "v.link = min(rootOf(u))"
      })
  void pushThatCopiesAPropertyGathersFromAMaskedColumn(String action) {
    assertThat(calls("all.push(Vertex::out, (u, v) -> " + action + ")")).contains("leastOffer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ int s = u.label; s++; v.low = min(s); }",
        "{ int s = v.label; v.low = min(s); }",
        "{ int s = u.label; v.low = sum(s); }",
        "{ short s = (short) u.label; v.low = min(s); }",
        "{ P s = u.root; v.link = min(u); }",
        "v.link = min(rootOf(u.link))"
      })
  void pushThatDoesAnythingElseGathersEdgeByEdge(String action) {
    assertThat(calls("all.push(Vertex::out, (u, v) -> " + action + ")"))
        .contains("sends")
        .doesNotContain("leastOffer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v.low = v.out().intersect(v.in()).size();",
        "var common = v.out().intersect(v.in()); if (w > 0) { v.low = common.size() * common.size(); }",
        "var some = v.out().where(x -> x.label > 0); v.low = some.size();",
        "var some = v.outE().where(e -> e.dst().label > 0); v.low = some.isEmpty() ? 1 : 2;",
        "var some = v.out().where(x -> x.label > 0); v.link = some.min();",
        "for (P x : v.out().where(x -> x.label > 0)) { v.low++; }",
        "var some = v.out().where(x -> x.label > 0); v.low = 0; for (P x : some) { v.low++; }"
      })
  void listThatServesOnePurposeIsNeverMade(String statements) {
    assertThat(calls("all.local(v -> { " + statements + " })"))
        .doesNotContain("intersect", "collect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var common = v.out().intersect(v.in()); v.low = common.size(); v.link = common.max();",
        "var some = w > 0 ? v.out().where(x -> x.label > 0) : v.in(); v.low = some.size();",
        "var some = v.out().where(x -> x.label > 0); v.low = some.isEmpty() ? -1 : some.size();",
        "var some = v.out().where(x -> x.label > 0); for (P x : some) { v.low += some.size(); }",
        "var some = v.out().where(x -> x.label > v.low); for (P x : some) { v.low++; }"
      })
  void otherListIsMade(String statements) {
    assertThat(calls("all.local(v -> { " + statements + " })"))
        .containsAnyOf("intersect", "collect");
  }

  @Test
  void makingAnExceptionIsNotOpaqueThroughAVariableEither() {
    String made = "all.local(v -> { if (v.low < 0) { var e = Errors.make(); %s } })";

    assertThat(calls(made.formatted("throw e;"))).doesNotContain("swapFrame");
    assertThat(calls(made.formatted("v.low = 1;"))).contains("swapFrame");
  }

  /** Returns the names of the methods of the kernel interface that the program calls. */
  private static Set<String> calls(String driver) {
    var program = new ClassNode();
    new ClassReader(Javac.with().compile(PROGRAM.formatted(driver)).bytes("P")).accept(program, 0);
    var names = new TreeSet<String>();
    for (MethodNode method : program.methods) {
      for (AbstractInsnNode node : method.instructions) {
        if (node instanceof MethodInsnNode call && call.owner.startsWith("dev/flashlang/kernel/")) {
          names.add(call.name);
        }
      }
    }
    return names;
  }
}
