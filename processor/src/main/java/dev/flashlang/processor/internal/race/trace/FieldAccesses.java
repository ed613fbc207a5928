package dev.flashlang.processor.internal.race.trace;

import dev.flashlang.processor.internal.race.heap.CallContext;
import dev.flashlang.processor.internal.race.heap.Heap;
import dev.flashlang.processor.internal.race.heap.HeapEffect;
import dev.flashlang.processor.internal.race.heap.HeapObject;
import dev.flashlang.processor.internal.race.heap.Invocation;
import dev.flashlang.processor.internal.race.heap.Reference;
import dev.flashlang.processor.internal.race.heap.References;
import dev.flashlang.processor.internal.race.heap.Sharing;
import dev.flashlang.processor.internal.race.heap.TracedCall;
import dev.flashlang.processor.internal.read.ApiNames;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/** Reads and assignments of fields, static fields, properties and array elements. */
final class FieldAccesses {
  private static final String GUAVA_COLLECTIONS = "com/google/common/collect/";

  private final ClassIndex classes;
  private final Heap heap;
  private final EntryPoints entryPoints;

  FieldAccesses(ClassIndex classes, Heap heap, EntryPoints entryPoints) {
    this.classes = classes;
    this.heap = heap;
    this.entryPoints = entryPoints;
  }

  References get(Invocation reader, CallContext context, FieldInsnNode access, References holders) {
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

  void put(TracedCall statement, FieldInsnNode access, References holders, References value) {
    if (classes.unit().hasProperties(access.owner)) {
      // Who may assign a property is for the check package to say.
      heap.store(propertiesOf(access.owner), access.name, value);
      FlashApi.publish(statement, value);
      return;
    }
    holders.forEach(holder -> heap.store(holder.object(), access.name, value));
    assign(statement, access, holders);
  }

  References getStatic(Invocation reader, CallContext context, FieldInsnNode access) {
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

  void putStatic(TracedCall statement, FieldInsnNode access, References value) {
    ClassIndex.Field field = classes.field(access.owner, access.name);
    Reference statics = staticsOf(field == null ? access.owner : field.owner().name);
    heap.store(statics.object(), access.name, value);
    assign(statement, access, References.of(statics));
  }

  References getElement(TracedCall statement, References arrays) {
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
              type.startsWith("[")
                  ? Type.getType(type.substring(1)).getInternalName()
                  : ApiNames.OBJECT;
          return heap.load(statement.caller(), array, HeapObject.ELEMENTS, element);
        });
  }

  void putElement(TracedCall statement, References arrays, References value) {
    arrays.forEach(array -> heap.store(array.object(), HeapObject.ELEMENTS, value));
    if (statement.context().isInOperator()) {
      statement.writes(
          arrays,
          new HeapEffect.Change(
              "an array store", HeapObject.ELEMENTS, modeOf(statement), HeapEffect.Excuse.NONE));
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

  private void assign(TracedCall statement, FieldInsnNode access, References holders) {
    if (!statement.context().isInOperator()) {
      return;
    }
    ClassIndex.Field field = classes.field(access.owner, access.name);
    if (field != null && HarmlessAnnotations.cover(field.node())) {
      return;
    }
    HeapEffect.Excuse excuse = HeapEffect.Excuse.NONE;
    if (field != null
        && field.is(Opcodes.ACC_VOLATILE)
        && !BytecodeIdioms.accumulates(statement.caller().code(), access)) {
      excuse = HeapEffect.Excuse.SYNCHRONISED;
    } else if (BytecodeIdioms.initialisesLazily(statement.caller().code(), access)) {
      excuse = HeapEffect.Excuse.LAZY_INITIALISATION;
    }
    String description = "assigning '" + access.name + "'";
    statement.writes(
        holders, new HeapEffect.Change(description, access.name, modeOf(statement), excuse));
  }

  private static HeapEffect.Mode modeOf(TracedCall statement) {
    return BytecodeIdioms.accumulates(statement.caller().code(), statement.at())
        ? HeapEffect.Mode.ACCUMULATES
        : HeapEffect.Mode.RESETS;
  }

  private Reference staticsOf(String owner) {
    return new Reference(heap.named("statics", owner, HeapObject.Kind.EXACT), Sharing.SHARED);
  }

  private HeapObject propertiesOf(String owner) {
    return heap.named("properties", owner, HeapObject.Kind.EXACT);
  }
}
