package dev.flashlang.processor.internal.race;

import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.race.trace.Budget;
import dev.flashlang.processor.internal.race.trace.ClassIndex;
import dev.flashlang.processor.internal.race.trace.Tracer;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.internal.read.Driver;
import dev.flashlang.processor.internal.read.DriverReader;
import dev.flashlang.processor.internal.read.Lambdas;
import dev.flashlang.processor.internal.read.Unit;
import java.util.List;

/** Checks that the operators of a program change no shared state. */
public final class RaceCheck {
  private RaceCheck() {}

  /**
   * Returns the errors, warnings and notes about a class, as its Java compiler wrote it. A class
   * that is no program, or is already rewritten, has none. Never throws.
   */
  public static List<Finding> check(byte[] bytes, ClassSource source) {
    String name = ClassFiles.name(bytes);
    Unit unit;
    List<Driver> drivers;
    try {
      unit = Unit.read(bytes, source);
      drivers =
          unit.isProgram() ? DriverReader.read(unit, new Lambdas(unit), finding -> {}) : List.of();
    } catch (RuntimeException unreadable) {
      return List.of(); // the rewriter meets the same failure, and reports it
    }
    if (drivers.isEmpty()) {
      return List.of();
    }
    try {
      var classes = new ClassIndex(unit);
      return new RaceFindings(classes, Tracer.trace(classes, drivers)).findings();
    } catch (Budget.ExceededException e) {
      return unchecked(name, "its operators reach more code than the compiler follows");
    } catch (RuntimeException | StackOverflowError e) {
      String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      return unchecked(name, "the check failed, which is a bug in Flash: " + e + place);
    }
  }

  /** A program that cannot be checked may still be harmless, so it gets a note. */
  private static List<Finding> unchecked(String name, String reason) {
    var site = new Site(name, "", 0, Site.Focus.CLASS, "");
    String what = "no call of " + Unit.simpleName(name) + " is checked for races";
    return List.of(Finding.of(Problem.UNPROVEN_CALL, site, what, "  since " + reason));
  }
}
