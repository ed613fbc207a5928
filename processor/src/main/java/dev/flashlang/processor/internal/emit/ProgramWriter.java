package dev.flashlang.processor.internal.emit;

import dev.flashlang.processor.internal.check.CheckedClass;
import dev.flashlang.processor.internal.diagnostic.TooLargeException;
import dev.flashlang.processor.internal.emit.assembly.AddedMethods;
import dev.flashlang.processor.internal.plan.Layouts;
import dev.flashlang.processor.internal.plan.PlannedStage;
import dev.flashlang.processor.internal.plan.Planner;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.OperatorOnlyMethods;
import dev.flashlang.processor.internal.read.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns a checked program into its new class file. */
public final class ProgramWriter {
  private ProgramWriter() {}

  /** Returns whether a class has been through the compiler already. */
  public static boolean isRewritten(Unit unit) {
    return unit.main().methods.stream()
        .anyMatch(method -> method.name.equals(AddedMethods.PREFIX + DescriptionWriter.NAME));
  }

  /** Changes the unit's main class, and returns its bytes. */
  public static byte[] write(Unit unit, CheckedClass checked, EmitOptions options) {
    Set<AbstractInsnNode> absorbed =
        checked.drivers().stream()
            .flatMap(driver -> driver.absorbed().stream())
            .collect(Collectors.toSet());
    var kept = new HashSet<AbstractInsnNode>();
    checked
        .chains()
        .forEach(chain -> chain.passes().forEach(pass -> kept.addAll(pass.effects().kept())));
    Set<MethodNode> operatorOnly = OperatorOnlyMethods.of(unit, checked.inside(), kept, absorbed);
    List<List<PlannedStage>> plans =
        checked.chains().stream().map(chain -> Planner.plan(chain, options.optimize())).toList();
    Layouts layouts = Layouts.of(unit, operatorOnly, plans.stream().flatMap(List::stream).toList());
    var methods = new AddedMethods(unit.main());
    var chains = new ChainWriter(unit, methods, layouts);
    for (int i = 0; i < plans.size(); i++) {
      chains.add(checked.chains().get(i), plans.get(i));
    }
    // The analysis refers to the user's instructions, so those change only from here on.
    for (Driver driver : checked.drivers()) {
      DriverWriter.write(Type.getObjectType(unit.name()), driver, checked.chains());
    }
    new DescriptionWriter(unit, methods, chains).write();
    // Coverage tools would miss the lines of a method that only operators ran.
    unit.main().methods.removeAll(operatorOnly);
    OriginalMethods.guardWrites(unit);
    return bytes(unit, options);
  }

  /** Returns the new bytes of an edge class, if one of its helpers assigns a property. */
  public static Optional<byte[]> writeEdgeClass(Unit unit, EmitOptions options) {
    return OriginalMethods.guardWrites(unit) ? Optional.of(bytes(unit, options)) : Optional.empty();
  }

  /** The listing comes first, so that it also shows code that fails in one of the later steps. */
  private static byte[] bytes(Unit unit, EmitOptions options) {
    if (options.dumpFolder() != null) {
      ClassListing.write(unit.main(), options.dumpFolder());
    }
    try {
      if (options.verify()) {
        TypeVerifier.verify(unit.main(), unit.source());
      }
      var writer = new FrameComputingWriter(unit.source());
      unit.main().accept(writer);
      return writer.toByteArray();
    } catch (MethodTooLargeException | ClassTooLargeException | LimitExceededException e) {
      throw new TooLargeException();
    }
  }
}
