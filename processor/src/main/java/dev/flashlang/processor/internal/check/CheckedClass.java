package dev.flashlang.processor.internal.check;

import dev.flashlang.processor.internal.check.analysis.BodyAnalyser;
import dev.flashlang.processor.internal.check.rule.SnapshotCodeCheck;
import dev.flashlang.processor.internal.check.rule.Warnings;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.read.Code;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.DriverReader;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * A class after checking.
 *
 * @param inside the methods that operators run
 */
public record CheckedClass(List<Driver> drivers, List<CheckedChain> chains, Set<Code> inside) {

  /** Checks a class, which need not be a program. */
  public static CheckedClass check(Unit unit, Consumer<Finding> findings) {
    var lambdas = new Lambdas(unit);
    var analyser = new BodyAnalyser(unit, lambdas);
    List<Driver> drivers =
        unit.isProgram() ? DriverReader.read(unit, lambdas, findings) : List.of();
    var chains = new ArrayList<CheckedChain>();
    var inside = new HashSet<Code>();
    var absorbed = new HashSet<AbstractInsnNode>();
    for (Driver driver : drivers) {
      absorbed.addAll(driver.absorbed());
      for (List<Operator> operators : driver.chains()) {
        CheckedChain chain = new ChainChecker(analyser, driver, findings).check(operators);
        chain.passes().forEach(pass -> inside.addAll(pass.effects().methods()));
        chains.add(chain);
      }
    }
    SnapshotCodeCheck.check(unit, inside, absorbed, findings);
    Warnings.checkProperties(unit, findings);
    return new CheckedClass(drivers, List.copyOf(chains), inside);
  }
}
