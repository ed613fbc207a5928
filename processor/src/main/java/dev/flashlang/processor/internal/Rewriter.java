package dev.flashlang.processor.internal;

import dev.flashlang.processor.internal.check.CheckedClass;
import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.classfile.SinkGuards;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.diagnostic.Site;
import dev.flashlang.processor.internal.diagnostic.TooLargeException;
import dev.flashlang.processor.internal.emit.DumpException;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.internal.emit.ProgramWriter;
import dev.flashlang.processor.internal.read.ApiNames;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.internal.read.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Compiles one class file: {@code read} finds the chains of operators, {@code check} their effects
 * and errors, {@code plan} their stages, and {@code emit} writes the kernels.
 */
public final class Rewriter {
  private Rewriter() {}

  /**
   * What became of a class.
   *
   * @param bytes the new class file; empty if nothing in the class changes, or it has an error
   */
  public record Result(Optional<byte[]> bytes, List<Finding> findings) {}

  /**
   * Checks any class, rewrites it if it is a program or an edge class, and guards its calls of
   * sinks. Never throws.
   */
  public static Result rewrite(byte[] bytes, ClassSource classes, EmitOptions options) {
    String name = "";
    try {
      name = ClassFiles.name(bytes);
      Result result = compile(Unit.read(bytes, classes), options);
      if (!result.findings().stream().allMatch(finding -> finding.problem().isWarning())) {
        return result;
      }
      Optional<byte[]> guarded = SinkGuards.insert(result.bytes().orElse(bytes), classes);
      return new Result(guarded.or(result::bytes), result.findings());
    } catch (TooLargeException e) {
      return failure(name, Problem.TOO_LARGE, Unit.simpleName(name));
    } catch (DumpException e) {
      return failure(
          name,
          Problem.BAD_OPTION,
          "flash.dump",
          "a folder that can be written",
          e.getMessage(),
          "Name another folder");
    } catch (RuntimeException | StackOverflowError e) {
      if (String.valueOf(e.getMessage()).startsWith("Unsupported class file")) {
        return failure(name, Problem.CLASS_VERSION, ClassFiles.version(bytes));
      }
      String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      return failure(name, Problem.INTERNAL_ERROR, Unit.simpleName(name), e + place);
    }
  }

  private static Result compile(Unit unit, EmitOptions options) {
    if (unit.isProgram() ? ProgramWriter.isRewritten(unit) : unit.isInsideProgram()) {
      boolean isEdgeClass = ApiNames.EDGE.equals(unit.main().superName);
      return new Result(
          isEdgeClass ? ProgramWriter.writeEdgeClass(unit, options) : Optional.empty(), List.of());
    }
    // A helper that several operators call has the same error in each of them.
    var findings = new LinkedHashMap<List<Object>, Finding>();
    CheckedClass checked =
        CheckedClass.check(
            unit,
            finding -> findings.putIfAbsent(List.of(finding.problem(), finding.site()), finding));
    boolean compiles =
        unit.isProgram()
            && findings.values().stream().allMatch(finding -> finding.problem().isWarning());
    return new Result(
        compiles ? Optional.of(ProgramWriter.write(unit, checked, options)) : Optional.empty(),
        List.copyOf(findings.values()));
  }

  private static Result failure(String name, Problem problem, Object... arguments) {
    var site = new Site(name, "", 0, Site.Focus.CLASS, "");
    return new Result(Optional.empty(), List.of(Finding.of(problem, site, arguments)));
  }
}
