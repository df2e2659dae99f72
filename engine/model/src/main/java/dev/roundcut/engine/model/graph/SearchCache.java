package dev.roundcut.engine.model.graph;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The results of whole searches, one value for each row, in a bounded memory. Thread-safe. */
public final class SearchCache {
  /** It keeps up to so many distances, which is 128 MB. */
  public static final int MOST_DISTANCES = 1 << 24;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(int source, double[] distances) {}

  private final AtomicReferenceArray<@Nullable Entry> slots;
  private final IntFunction<double[]> search;
  private final int sources;

  public SearchCache(int sources, int rows, IntFunction<double[]> search) {
    this.slots = new AtomicReferenceArray<>(Math.max(1, Math.min(sources, MOST_DISTANCES / rows)));
    this.search = search;
    this.sources = sources;
  }

  /** Whether there is room for every source, so that none is searched twice. */
  public boolean holdsAll() {
    return slots.length() == sources;
  }

  /** A source's distances, which must not be written. */
  public double[] of(int source) {
    int slot = source % slots.length();
    Entry entry = slots.get(slot);
    if (entry == null || entry.source() != source) {
      entry = new Entry(source, search.apply(source));
      slots.set(slot, entry);
    }
    return entry.distances();
  }
}
