package dev.flashlang.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void aFinishedJobKeepsNothingOfItsWork() {
    int[] values = new int[1];
    var column = new WeakReference<>(values);
    Job job = filling(values);
    values = null;

    job.runAndJoin();
    for (int attempt = 0; attempt < 5 && column.get() != null; attempt++) {
      System.gc();
    }

    assertThat(column.get()).isNull();
    Reference.reachabilityFence(job);
  }

  private static Job filling(int[] column) {
    return new Job(1, slot -> column[slot] = 1);
  }
}
