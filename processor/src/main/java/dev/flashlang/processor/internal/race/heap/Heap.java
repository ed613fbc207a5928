package dev.flashlang.processor.internal.race.heap;

import dev.flashlang.processor.internal.link.Boxes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Type;

/** The objects of one program's driver and operators, and what their fields may hold. */
public final class Heap {
  private final Predicate<String> isImmutable;
  private final Map<List<Object>, HeapObject> objects = new HashMap<>();

  /** The cells that must not stay empty, each with the type of what it holds. */
  private final Map<ReferenceCell, String> expected = new LinkedHashMap<>();

  /** Takes the test for classes whose instances never change. */
  public Heap(Predicate<String> isImmutable) {
    this.isImmutable = isImmutable;
  }

  /** Returns the object that a call makes. {@code role} tells several of one call apart. */
  public HeapObject make(TracedCall call, String role, String type, HeapObject.Kind kind) {
    return make(new HeapObject.Place(call.caller(), call.at()), call.path() + role, type, kind);
  }

  /** Returns the object that an instruction makes. */
  public HeapObject make(HeapObject.Place origin, String role, String type, HeapObject.Kind kind) {
    if (isImmutable.test(type)) {
      return HeapObject.IMMUTABLE;
    }
    return objects.computeIfAbsent(
        List.of(origin, role, type, kind), key -> new HeapObject(type, kind, origin));
  }

  /** Returns the object that stands for all of a type whose making was not seen. */
  public HeapObject anyOf(String type) {
    if (isImmutable.test(type)) {
      return HeapObject.IMMUTABLE;
    }
    return objects.computeIfAbsent(
        List.of(type), key -> new HeapObject(type, HeapObject.Kind.UNKNOWN, null));
  }

  /** Returns a value of which only the type, which may be primitive, is known. */
  public References anyValue(Type type, Sharing sharing) {
    return isImmutable(type)
        ? References.IMMUTABLE
        : References.of(anyOf(type.getInternalName()), sharing);
  }

  /** Returns an object that exists once under a name, such as the static fields of a class. */
  public HeapObject named(String name, String type, HeapObject.Kind kind) {
    return objects.computeIfAbsent(List.of(name, type), key -> new HeapObject(type, kind, null));
  }

  /** Returns whether values of a type need no tracking. */
  public boolean isImmutable(Type type) {
    return !Boxes.isReference(type) || isImmutable.test(type.getInternalName());
  }

  /** Returns what a field of {@code holder}, which is declared as {@code type}, may hold. */
  public References load(Invocation reader, Reference holder, String field, String type) {
    HeapObject object = holder.object();
    if (object.isImmutable() || isImmutable.test(type)) {
      return References.IMMUTABLE;
    }
    References known = loadKnown(reader, holder, field, type);
    return object.isOpen() ? known.plus(References.of(anyOf(type), holder.sharing())) : known;
  }

  /** Like {@link #load}, for a field that no unseen code can assign. */
  public References loadKnown(Invocation reader, Reference holder, String field, String type) {
    ReferenceCell cell = holder.object().field(field);
    if (holder.sharing().reachesOtherWorkers()) {
      expected.putIfAbsent(cell, type);
    }
    return loadIfAny(reader, holder, field);
  }

  /** Returns what was seen to be stored in a field that most objects lack. */
  public References loadIfAny(Invocation reader, Reference holder, String field) {
    if (holder.object().isImmutable()) {
      return References.NONE;
    }
    return holder
        .object()
        .field(field)
        .read(reader)
        .flatMap(part -> References.of(part.object(), holder.sharing().ofPart(part.sharing())));
  }

  /** Adds {@code value} to what a field may hold. */
  public void store(HeapObject holder, String field, References value) {
    // One object stands for all unknown ones of a type. Storing into it would make the value
    // appear in all of them.
    if (!holder.isImmutable() && !holder.standsForMany()) {
      holder.field(field).add(value);
    }
  }

  /**
   * Puts an unknown object into each shared field that is read although no store to it was seen.
   * Otherwise whatever is done to its content would go unchecked.
   */
  public void fillEmptyFields() {
    expected.forEach(
        (cell, type) -> {
          if (cell.isEmpty()) {
            cell.add(References.of(anyOf(type), Sharing.SHARED));
          }
        });
  }
}
