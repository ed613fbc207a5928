package dev.flashlang.processor.internal.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.processor.internal.standalone.LoadTimeRewriter;
import dev.flashlang.processor.testing.Compiled;
import dev.flashlang.processor.testing.Javac;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SinkGuardsTest {
  private static final String[] SOURCES = {
    "public class Base { public int rows; public void row(Object... values) { rows++; } }",
    "public class Counter extends Base implements dev.flashlang.Sink {}",
    "class Twice extends Counter { public void row(Object... values) { super.row(values); } }",
    "class Unrelated { static void write(Base base) { base.row(1); } }",
    """
    class Caller {
      static int write() {
        var counter = new Counter();
        counter.row(1);
        java.util.function.Consumer<Object[]> bound = counter::row;
        bound.accept(new Object[0]);
        return counter.rows;
      }
    }
    """
  };

  private static final Compiled PLAIN = Javac.with().withoutProcessor().compile(SOURCES);
  private static final Compiled PROCESSED = Javac.with().compile(SOURCES);

  @Test
  void callsThroughASubtypeAreGuardedInAClassThatNeverNamesTheApi() {
    assertThat(new String(PROCESSED.bytes("Caller"), ISO_8859_1)).contains("kernel/Intrinsics");
    assertThat(PROCESSED.call("Caller", "write")).isEqualTo(2);
  }

  @Test
  void callsOfSuperAndOfOtherClassesStay() {
    assertThat(PROCESSED.bytes("Twice")).isEqualTo(PLAIN.bytes("Twice"));
    assertThat(PROCESSED.bytes("Unrelated")).isEqualTo(PLAIN.bytes("Unrelated"));
  }

  @Test
  void agentGuardsTheSameCallsAndOnlyOnce() {
    assertThat(load(PLAIN.bytes("Caller"))).isEqualTo(PROCESSED.bytes("Caller"));
    assertThat(load(PROCESSED.bytes("Caller"))).isNull();
  }

  private static byte @Nullable [] load(byte[] bytes) {
    var loader =
        new ClassLoader(SinkGuardsTest.class.getClassLoader()) {
          @Override
          public @Nullable InputStream getResourceAsStream(String name) {
            byte[] file = PLAIN.files().get(name);
            return file == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(file);
          }
        };
    return new LoadTimeRewriter(message -> {}).transform(loader, null, null, null, bytes);
  }
}
