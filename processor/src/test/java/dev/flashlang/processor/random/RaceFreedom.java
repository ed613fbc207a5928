package dev.flashlang.processor.random;

import dev.flashlang.processor.internal.diagnostic.Finding;
import dev.flashlang.processor.internal.race.RaceCheck;
import dev.flashlang.processor.internal.read.ClassSource;
import dev.flashlang.processor.semantics.Build;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Gives generated programs to the race check. None has a race, so none may get an error. */
record RaceFreedom(Build build) implements ClassSource {
  private static final String SUPPORT = Mark.class.getPackageName().replace('.', '/');

  void check(RandomProgram program) {
    byte[] plain = bytes(program.className().replace('.', '/')).orElseThrow();
    for (Finding finding : RaceCheck.check(plain, this)) {
      if (!finding.problem().isWarning()) {
        throw new AssertionError("the race check refuses it: " + finding.message());
      }
    }
  }

  /** Also finds {@link Mark} and {@link Trouble}, which the programs use. */
  @Override
  public Optional<byte[]> bytes(String name) {
    if (!name.startsWith(SUPPORT)) {
      return build.bytes(name);
    }
    try (var in = build.getResourceAsStream(name + ".class")) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<Header> header(String name) {
    return build.header(name);
  }
}
