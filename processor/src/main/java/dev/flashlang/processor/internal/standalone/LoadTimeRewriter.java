package dev.flashlang.processor.internal.standalone;

import dev.flashlang.processor.internal.Rewriter;
import dev.flashlang.processor.internal.classfile.ClassFileFilter;
import dev.flashlang.processor.internal.classfile.SinkGuards;
import dev.flashlang.processor.internal.emit.EmitOptions;
import dev.flashlang.processor.internal.race.RaceCheck;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rewrites each program, and guards the calls of sinks in any class, as it loads. */
public final class LoadTimeRewriter implements ClassFileTransformer {
  private final Consumer<String> messages;

  public LoadTimeRewriter(Consumer<String> messages) {
    this.messages = messages;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null) {
      return null;
    }
    var classes = LoaderClasses.forAgent(loader);
    if (!ClassFileFilter.isProgram(bytes) && !ClassFileFilter.isEdgeClass(bytes)) {
      return SinkGuards.insert(bytes, classes).orElse(null);
    }
    Rewriter.Result result = Rewriter.rewrite(bytes, classes, EmitOptions.DEFAULT);
    var findings = new ArrayList<>(result.findings());
    findings.addAll(RaceCheck.check(bytes, classes));
    findings.forEach(finding -> messages.accept(FindingFormat.format(finding, bytes)));
    boolean compiles = findings.stream().allMatch(finding -> finding.problem().isWarning());
    return compiles ? result.bytes().orElse(null) : null;
  }
}
