package dev.flashlang.processor.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lambda from a vertex to a value. */
record Key(String parameter, Term body) {
  <T> T of(Call driver, Node vertex) {
    driver.world.vertexAtHand = vertex;
    return body.on(driver.owning(null).with(parameter, vertex));
  }

  /** Applies it to each member by id, so that the lowest one that fails is the first. */
  Map<Node, @Nullable Object> ofEach(Call driver, List<Node> members) {
    var values = new LinkedHashMap<Node, @Nullable Object>();
    World.byId(members).forEach(vertex -> values.put(vertex, of(driver, vertex)));
    return values;
  }

  @Override
  public String toString() {
    return parameter + " -> " + body;
  }
}
