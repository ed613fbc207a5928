package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.Call;
import dev.flashlang.processor.internal.race.heap.Context;
import dev.flashlang.processor.internal.race.heap.Effect;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.read.Api;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/** Reads and assignments of fields, static fields, properties and array elements. */
final class Fields {
  private static final String GUAVA_COLLECTIONS = "com/google/common/collect/";

  private final ClassIndex classes;
  private final Heap heap;
  private final EntryPoints entryPoints;

  Fields(ClassIndex classes, Heap heap, EntryPoints entryPoints) {
    this.classes = classes;
    this.heap = heap;
    this.entryPoints = entryPoints;
  }

  References get(Invocation reader, Context context, FieldInsnNode access, References holders) {
    Type type = Type.getType(access.desc);
    if (classes.unit().hasProperties(access.owner)) {
      return getProperty(reader, access, holders);
    }
    holders.forEach(holder -> reader.recordRead(access, context, holder, access.name));
    if (heap.isImmutable(type)) {
      return References.IMMUTABLE;
    }
    ClassIndex.Field field = classes.field(access.owner, access.name);
    String declared = type.getInternalName();
    return holders.flatMap(
        holder -> {
          if (field == null || !field.is(Opcodes.ACC_FINAL)) {
            return heap.load(reader, holder, access.name, declared);
          }
          // A final field of an unknown object holds what one of its constructors put there.
          boolean isUnknown = holder.object().kind() == HeapObject.Kind.UNKNOWN;
          HeapObject object =
              isUnknown ? entryPoints.enterConstructors(field.owner().name) : holder.object();
          References known =
              heap.loadKnown(
                  reader, new Reference(object, holder.sharing()), access.name, declared);
          return isUnknown ? known.as(holder.sharing()) : known;
        });
  }

  void put(Call statement, FieldInsnNode access, References holders, References value) {
    if (classes.unit().hasProperties(access.owner)) {
      // Who may assign a property is for the check package to say.
      heap.store(propertiesOf(access.owner), access.name, value);
      FlashApi.publish(statement, value);
      return;
    }
    holders.forEach(holder -> heap.store(holder.object(), access.name, value));
    assign(statement, access, holders);
  }

  References getStatic(Invocation reader, Context context, FieldInsnNode access) {
    Type type = Type.getType(access.desc);
    ClassIndex.Field field = classes.field(access.owner, access.name);
    if (field == null) {
      boolean isConstant =
          classes.jdk().find(access.owner) != null && !access.desc.startsWith("Ljava/io/");
      return isConstant ? References.IMMUTABLE : heap.anyValue(type, Sharing.SHARED);
    }
    // Guava shares an empty iterator, say, which has a position that it never moves.
    if (field.is(Opcodes.ACC_FINAL) && field.owner().name.startsWith(GUAVA_COLLECTIONS)) {
      entryPoints.enterUsersOf(field);
      return staticsOf(field.owner().name).object().field(access.name).read(reader);
    }
    Reference statics = staticsOf(field.owner().name);
    reader.recordRead(access, context, statics, access.name);
    if (heap.isImmutable(type)) {
      return References.IMMUTABLE;
    }
    entryPoints.enterUsersOf(field);
    References known = heap.loadKnown(reader, statics, access.name, type.getInternalName());
    boolean anyoneMayAssign =
        field.is(Opcodes.ACC_PUBLIC)
            && !field.is(Opcodes.ACC_FINAL)
            && (field.owner().access & Opcodes.ACC_PUBLIC) != 0;
    return anyoneMayAssign
        ? known.plus(References.of(heap.anyOf(type.getInternalName()), Sharing.SHARED))
        : known;
  }

  void putStatic(Call statement, FieldInsnNode access, References value) {
    ClassIndex.Field field = classes.field(access.owner, access.name);
    Reference statics = staticsOf(field == null ? access.owner : field.owner().name);
    heap.store(statics.object(), access.name, value);
    assign(statement, access, References.of(statics));
  }

  References getElement(Call statement, References arrays) {
    return arrays.flatMap(
        array -> {
          statement
              .caller()
              .recordRead(statement.at(), statement.context(), array, HeapObject.ELEMENTS);
          if (statement.at().getOpcode() != Opcodes.AALOAD) {
            return References.NONE;
          }
          String type = array.object().type();
          String element =
              type.startsWith("[") ? Type.getType(type.substring(1)).getInternalName() : Api.OBJECT;
          return heap.load(statement.caller(), array, HeapObject.ELEMENTS, element);
        });
  }

  void putElement(Call statement, References arrays, References value) {
    arrays.forEach(array -> heap.store(array.object(), HeapObject.ELEMENTS, value));
    if (statement.context().isInOperator()) {
      statement.writes(
          arrays,
          new Effect.Change(
              "an array store", HeapObject.ELEMENTS, modeOf(statement), Effect.Excuse.NONE));
    }
  }

  private References getProperty(Invocation reader, FieldInsnNode access, References vertices) {
    Type type = Type.getType(access.desc);
    if (heap.isImmutable(type)) {
      return References.IMMUTABLE;
    }
    String declared = type.getInternalName();
    if (classes.unit().property(access) == null || classes.unit().isLowered(type)) {
      return References.of(heap.anyOf(declared), Sharing.SHARED);
    }
    boolean isOwn = vertices.equals(FlashApi.ownVertex(heap, classes.unit()));
    var holder =
        new Reference(propertiesOf(access.owner), isOwn ? Sharing.OWN_PROPERTY : Sharing.SHARED);
    return vertices.isEmpty()
        ? References.NONE
        : heap.loadKnown(reader, holder, access.name, declared);
  }

  private void assign(Call statement, FieldInsnNode access, References holders) {
    if (!statement.context().isInOperator()) {
      return;
    }
    ClassIndex.Field field = classes.field(access.owner, access.name);
    if (field != null && Vouches.cover(field.node())) {
      return;
    }
    Effect.Excuse excuse = Effect.Excuse.NONE;
    if (field != null
        && field.is(Opcodes.ACC_VOLATILE)
        && !Idioms.accumulates(statement.caller().code(), access)) {
      excuse = Effect.Excuse.SYNCHRONISED;
    } else if (Idioms.initialisesLazily(statement.caller().code(), access)) {
      excuse = Effect.Excuse.LAZY_INITIALISATION;
    }
    String description = "assigning '" + access.name + "'";
    statement.writes(
        holders, new Effect.Change(description, access.name, modeOf(statement), excuse));
  }

  private static Effect.Mode modeOf(Call statement) {
    return Idioms.accumulates(statement.caller().code(), statement.at())
        ? Effect.Mode.ACCUMULATES
        : Effect.Mode.RESETS;
  }

  private Reference staticsOf(String owner) {
    return new Reference(heap.named("statics", owner, HeapObject.Kind.EXACT), Sharing.SHARED);
  }

  private HeapObject propertiesOf(String owner) {
    return heap.named("properties", owner, HeapObject.Kind.EXACT);
  }
}
