package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.mail.MailRoom;
import dev.flashlang.internal.engine.mail.Post;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The loops in which one stage can run. */
public final class StagePlan {
  final Stage stage;
  final ValueType[] valueTypes;
  final @Nullable Loop body;
  final @Nullable Loop scatter;
  final @Nullable Loop bodyThenScatter;
  final @Nullable Loop gather;

  /** The next stage, if its body can run while this one's mail is delivered. */
  final @Nullable StagePlan afterScatter;

  /** The next stage, if {@link #gather} runs its body too. */
  final @Nullable StagePlan afterGather;

  StagePlan(Stage stage, @Nullable StagePlan next, Program program, MailRoom room) {
    this.stage = stage;
    valueTypes = stage.values().stream().map(Stage.Value::type).toArray(ValueType[]::new);
    Kernel own = stage.body();
    body =
        own == null ? null : new Loop(program, List.of(own), post(own, program, room), false, null);
    Stage.Push push = stage.push();
    if (push == null) {
      scatter = null;
      bodyThenScatter = null;
      gather = null;
      afterScatter = null;
      afterGather = null;
      return;
    }
    Post.Reach reach = stage.ending() == Ending.EDGES ? Post.Reach.EDGES : Post.Reach.VERTICES;
    var post = new Post(push.scatter(), reach, push.reachedBy(), program, room);
    scatter = new Loop(program, List.of(push.scatter()), post, false, push.direction());
    bodyThenScatter =
        own == null
            ? null
            : new Loop(program, List.of(own, push.scatter()), post, false, push.direction());

    Kernel following = next == null ? null : next.stage.body();
    // A delivery has at most 64 chunks and knows no degrees, so it takes only a light body along.
    boolean isLight = following != null && !following.heavy() && !following.followsEdges();
    afterScatter = isLight && next.stage.afterScatter() && !post.reachesEdges() ? next : null;

    Kernel gathering = push.gather();
    boolean joins =
        following != null
            && gathering != null
            && next.stage.afterGather()
            && gathering.shadows().isEmpty();
    afterGather = joins ? next : null;
    gather =
        gathering == null
            ? null
            : new Loop(
                program,
                joins ? List.of(gathering, following) : List.of(gathering),
                post(gathering, program, room),
                true,
                null);
  }

  public Stage stage() {
    return stage;
  }

  private static @Nullable Post post(Kernel kernel, Program program, MailRoom room) {
    return kernel.messages().isEmpty()
        ? null
        : new Post(kernel, Post.Reach.NOTHING, -1, program, room);
  }
}
