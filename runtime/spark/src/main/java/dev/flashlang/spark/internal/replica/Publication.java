package dev.flashlang.spark.internal.replica;

import static java.util.Objects.requireNonNull;

import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One update of a replica, with a patch from each partition. A large one lies in a bucket of a
 * shuffle, and a small one comes from the driver.
 *
 * @param id unique in the run
 */
public record Publication(
    long id, @Nullable Exchange exchange, int bucket, @Nullable PartitionWork<byte[]> small)
    implements Serializable {

  List<Patch> patches() {
    if (exchange != null) {
      return exchange.read(bucket, Patch.class);
    }
    var encoded = (byte[][]) Codec.decode(requireNonNull(small).run(0));
    return Stream.of(encoded).map(bytes -> (Patch) Codec.decode(bytes)).toList();
  }
}
