package dev.flashlang.processor.internal.javac;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.classfile.ClassFileFilter;
import dev.flashlang.processor.internal.classfile.ClassFiles;
import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.diagnostic.Problem;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.internal.race.RaceCheck;
import dev.flashlang.processor.internal.read.ClassSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** A top-level class and the classes inside it, on their way from source to rewritten files. */
final class SourceClass implements ClassSource {
  private final TypeElement topLevel;
  private final TreeIndex index;
  private final Hierarchy hierarchy;
  private final DeferredReport report;
  private final Map<String, byte[]> descriptors = new HashMap<>();
  private final Set<TypeElement> malformed = new HashSet<>();
  private final List<String> generated = new ArrayList<>();
  private final Map<String, byte[]> originals = new LinkedHashMap<>();
  private boolean failed;

  SourceClass(TypeElement topLevel, TreeIndex index, Hierarchy hierarchy, DeferredReport report) {
    this.topLevel = topLevel;
    this.index = index;
    this.hierarchy = hierarchy;
    this.report = report;
  }

  /** Checks and describes the declarations, while javac still has their comments and types. */
  void analyse(Declarations declarations, Elements elements) {
    index
        .classes()
        .forEach(
            (name, type) -> {
              for (Violation violation : declarations.check(type)) {
                report(violation);
                if (violation.blocksCompilation()) {
                  malformed.add(Declarations.programAround(type).orElse(type));
                }
              }
              if (ApiElements.isProgram(type)) {
                descriptors.put(name, Descriptor.of(type, elements));
              }
            });
  }

  /** Notes a class that javac is about to write. */
  void generating(String name) {
    generated.add(name);
    index.readLoweredClass(name);
  }

  /**
   * Rewrites the class files. After an error it deletes them, so that the next incremental build
   * compiles this source again.
   *
   * @param mayWithholdFiles whether a missing file is the build tool's doing; otherwise javac has
   *     reported why it wrote none
   */
  void rewrite(ClassOutput output, EmitOptions options, boolean mayWithholdFiles)
      throws IOException {
    for (String name : generated) {
      output.read(name).ifPresent(bytes -> originals.put(name, bytes));
    }
    boolean isComplete = originals.size() == generated.size();
    if (!isComplete && mayWithholdFiles && !descriptors.isEmpty()) {
      fail("the build tool keeps it in memory");
    }
    boolean isWritten = false;
    try {
      if (isComplete) {
        Map<String, byte[]> rewritten = compile(options);
        if (!failed) {
          write(output, rewritten);
          isWritten = true;
        }
      }
    } finally {
      if (!isWritten && (failed || !descriptors.isEmpty())) {
        delete(output);
      }
    }
  }

  boolean hasPrograms() {
    return !descriptors.isEmpty();
  }

  /** Returns the class files as javac wrote them. */
  Map<String, byte[]> originals() {
    return originals;
  }

  /** Checks its programs for races. After an error it deletes the class files. */
  void checkRaces(CompilationClasses classes, ClassOutput output) throws IOException {
    originals.forEach(
        (name, bytes) -> {
          if (descriptors.containsKey(name) && !isMalformed(name)) {
            RaceCheck.check(bytes, classes.seenFrom(topLevel)).forEach(this::report);
          }
        });
    if (failed) {
      delete(output);
    }
  }

  /** Reports that the class files cannot be rewritten. */
  void fail(Object cause) {
    report(Violation.of(Problem.CLASS_FILE, topLevel, topLevel.getSimpleName(), cause));
  }

  @Override
  public Optional<byte[]> bytes(String name) {
    return Optional.ofNullable(originals.get(name));
  }

  @Override
  public Optional<Header> header(String name) {
    return bytes(name).map(ClassFiles::header).or(() -> hierarchy.header(name, topLevel));
  }

  private Map<String, byte[]> compile(EmitOptions options) {
    var rewritten = new LinkedHashMap<String, byte[]>();
    originals.forEach(
        (name, bytes) -> {
          if (!isMalformed(name) && ClassFileFilter.flash(bytes, this)) {
            Rewriter.Result result = Rewriter.rewrite(bytes, this, options);
            result.bytes().ifPresent(replacement -> rewritten.put(name, replacement));
            result.findings().forEach(this::report);
          }
        });
    return rewritten;
  }

  private void write(ClassOutput output, Map<String, byte[]> rewritten) throws IOException {
    for (String name : generated) {
      if (rewritten.containsKey(name)) {
        output.write(name, rewritten.get(name));
      }
      if (descriptors.containsKey(name)) {
        output.describe(name, descriptors.get(name));
      } else {
        output.deleteDescriptor(name);
      }
    }
  }

  private void delete(ClassOutput output) throws IOException {
    for (String name : generated) {
      output.deleteClass(name);
      output.deleteDescriptor(name);
    }
  }

  private boolean isMalformed(String name) {
    TypeElement type = index.classes().get(name);
    return type != null && malformed.contains(Declarations.programAround(type).orElse(type));
  }

  private void report(Finding finding) {
    failed |= report.add(finding.problem(), finding.message(), index.locate(finding));
  }

  private void report(Violation violation) {
    failed = true;
    report.add(violation.problem(), violation.message(), index.locate(violation.element()));
  }
}
