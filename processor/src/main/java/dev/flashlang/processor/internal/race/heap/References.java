package dev.flashlang.processor.internal.race.heap;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a variable or a field may refer to. It is empty for a primitive and for null. */
public final class References implements Iterable<Reference> {
  public static final References NONE = new References(Set.of());

  /** A string, a number, a date or anything else that never changes and holds nothing that does. */
  public static final References IMMUTABLE = of(HeapObject.IMMUTABLE, Sharing.PRIVATE);

  /** In the order of their arrival, so that messages are the same in every compilation. */
  private final Set<Reference> members;

  private References(Set<Reference> members) {
    this.members = members;
  }

  public static References of(Reference reference) {
    return new References(Set.of(reference));
  }

  public static References of(HeapObject object, Sharing sharing) {
    return of(new Reference(object, object.isImmutable() ? Sharing.PRIVATE : sharing));
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  public int size() {
    return members.size();
  }

  /** Returns the union, which is this very object if {@code other} adds nothing. */
  public References plus(References other) {
    if (members.containsAll(other.members)) {
      return this;
    }
    var union = new LinkedHashSet<>(members);
    union.addAll(other.members);
    return new References(union);
  }

  /** Returns the union of what {@code function} gives for each member. */
  public References flatMap(Function<Reference, References> function) {
    if (members.size() == 1) {
      return function.apply(members.iterator().next());
    }
    var union = new LinkedHashSet<Reference>();
    members.forEach(member -> union.addAll(function.apply(member).members));
    return new References(union);
  }

  /** Returns the same objects with another sharing. */
  public References as(Sharing sharing) {
    return flatMap(member -> of(member.object(), sharing));
  }

  /** Returns the same objects, with one sharing in the place of another. */
  public References replacing(Sharing old, Sharing replacement) {
    return flatMap(
        member -> member.sharing() == old ? of(member.object(), replacement) : of(member));
  }

  public boolean anyMatch(Predicate<Reference> test) {
    return members.stream().anyMatch(test);
  }

  /** Returns whether other workers may reach one of the objects. */
  public boolean anyShared() {
    return anyMatch(member -> member.sharing().reachesOtherWorkers());
  }

  /** Returns whether one of the objects can change, and belongs to the call. */
  public boolean anyPrivate() {
    return anyMatch(
        member -> !member.sharing().reachesOtherWorkers() && !member.object().isImmutable());
  }

  @Override
  public Iterator<Reference> iterator() {
    return members.iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof References references && members.equals(references.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }
}
