package dev.flashlang.spark.internal.replica;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.column.ArrayOps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The replicas of one run in one process. The first task that needs a newer version fetches the
 * publications that are missing, and a new executor fetches them all.
 */
public final class Replicas {
  /** Sets come and go, so only the latest are kept. */
  private static final int MOST_SETS = 8;

  private final Map<Replica, Versions> byReplica = new LinkedHashMap<>(16, 0.75f, true);

  /** One version of a replica. It changes only while nobody reads it. */
  public static final class Version {
    private final AtomicInteger readers = new AtomicInteger();
    private final Object array;
    private long publication;

    private Version(Object array) {
      this.array = array;
    }

    public Object array() {
      return array;
    }

    public void release() {
      readers.decrementAndGet();
    }
  }

  /** Returns the version after {@code history}, which starts with a publication of every entry. */
  public Version acquire(Replica replica, List<Publication> history, int length) {
    return versions(replica).acquire(history, length);
  }

  private synchronized Versions versions(Replica replica) {
    Versions versions = byReplica.computeIfAbsent(replica, unused -> new Versions());
    List<Replica> sets =
        byReplica.keySet().stream().filter(key -> key.kind() == Replica.Kind.SET).toList();
    if (sets.size() > MOST_SETS) {
      byReplica.remove(sets.get(0));
    }
    return versions;
  }

  private static final class Versions {
    private @Nullable Version latest;

    synchronized Version acquire(List<Publication> history, int length) {
      Version version = latest;
      int applied =
          version == null
              ? 0
              : history.stream().map(Publication::id).toList().indexOf(version.publication) + 1;
      // After a lost executor, a task of an earlier superstep may run beside one of a later
      // superstep.
      if (applied == 0 || (applied < history.size() && version.readers.get() > 0)) {
        latest = null;
        version = null;
        applied = 0;
      }
      for (Publication publication : history.subList(applied, history.size())) {
        List<Patch> patches = publication.patches();
        if (version == null) {
          version = new Version(ArrayOps.like(patches.get(0).values(), length));
        }
        for (Patch patch : patches) {
          patch.applyTo(version.array);
        }
        version.publication = publication.id();
      }
      latest = requireNonNull(version);
      version.readers.incrementAndGet();
      return version;
    }
  }
}
