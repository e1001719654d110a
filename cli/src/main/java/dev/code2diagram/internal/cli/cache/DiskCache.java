package dev.code2diagram.internal.cli.cache;

import dev.code2diagram.internal.analyzer.Analyzer;
import dev.code2diagram.internal.emitters.Emitters;
import dev.code2diagram.internal.support.ResultCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A result cache on disk. It looks results up in the pack files of earlier runs, and writes new
 * results to a pack of its own. If anything goes wrong with a file, the result is simply computed
 * again.
 */
public final class DiskCache implements ResultCache, AutoCloseable {
  private final CacheFolder folder;

  private final Map<CacheKey, CachePack.Entry> index = new HashMap<>();
  private final Set<Path> used = ConcurrentHashMap.newKeySet();
  private CachePack.@Nullable Writer draft;
  private volatile boolean isFull;

  DiskCache(CacheFolder folder) {
    this.folder = folder;
    for (Path path : folder.packs()) {
      try {
        new CachePack(path).index().forEach(index::putIfAbsent);
      } catch (IOException e) {
        // The pack is damaged, or another run just deleted it. Being unused, it will be among the
        // first to be evicted.
      }
    }
  }

  /** Runs the work with the user's cache, or without caching if there is no cache folder. */
  public static <T> T using(Function<ResultCache, T> work) {
    if (DefaultFolder.FOLDER.isEmpty()) {
      return work.apply(ResultCache.NONE);
    }
    try (var cache = new DiskCache(DefaultFolder.FOLDER.get())) {
      return work.apply(cache);
    }
  }

  /**
   * Returns what {@link #remember} stored under an equal input, if the user's cache still has it.
   */
  public static <A extends Record> Optional<A> recall(Record input, Class<A> type) {
    return DefaultFolder.FOLDER.flatMap(
        folder -> {
          try (var cache = new DiskCache(folder)) {
            return cache.lookUp(CacheKey.of(input), type);
          }
        });
  }

  /** Stores a value whose input is known only once the value has been worked out. */
  public static <Q extends Record, A extends Record> void remember(
      Q input, Class<A> type, A value) {
    using(cache -> cache.getOrCompute(input, type, same -> value));
  }

  @Override
  public <Q extends Record, A extends Record> A getOrCompute(
      Q input, Class<A> type, Function<Q, A> work) {
    CacheKey key = CacheKey.of(input);
    return lookUp(key, type)
        .orElseGet(
            () -> {
              A value = work.apply(input);
              try {
                if (!isFull) {
                  store(key, BinaryCodec.encode(value));
                }
              } catch (StackOverflowError e) {
                // A result that is nested too deeply to serialize is returned without being cached.
              }
              return value;
            });
  }

  @Override
  public synchronized void close() {
    isFull = true;
    CacheFolder.markUsed(used);
    try {

      if (draft != null) {
        draft.close();
        folder.publish(draft.path);
        folder.trim();
      }
    } catch (IOException e) {
      discard();
    }
  }

  private <A> Optional<A> lookUp(CacheKey key, Class<A> type) {
    CachePack.Entry entry = index.get(key);
    if (entry == null) {
      return Optional.empty();
    }
    try {
      A value = BinaryCodec.decode(entry.pack().value(key, entry), type);
      used.add(entry.pack().path());
      return Optional.of(value);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The pack is deleted, or the next run would find this bad entry again before the one that
      // replaces it.
      entry.pack().path().toFile().delete();
      return Optional.empty();
    }
  }

  private synchronized void store(CacheKey key, byte[] value) {
    if (isFull) {
      return;
    }
    try {
      if (draft == null) {
        draft = new CachePack.Writer(folder.draft());
        draft.path.toFile().deleteOnExit();
      }
      draft.add(key, value);
      // A run fills at most half of the cache, so that its own results are not evicted.
      isFull = draft.size() > folder.maxBytes() / 2;
    } catch (IOException | IllegalStateException e) {
      // The disk is read-only or full, or the user pressed Ctrl-C.
      isFull = true;
      discard();
    }
  }

  private void discard() {
    if (draft != null) {
      try {
        draft.close();
      } catch (IOException e) {
        // The disk is full, but the file is closed regardless.
      }
      draft.path.toFile().delete();
      draft = null;
    }
  }

  /** Holds the default cache folder, so that it is located only on first use. */
  private static final class DefaultFolder {
    static final Optional<CacheFolder> FOLDER =
        CacheFolder.defaultLocation(System.getenv(), System.getProperty("os.name", ""))
            .flatMap(DefaultFolder::forThisBuild);

    private static Optional<CacheFolder> forThisBuild(Path place) {
      List<Class<?>> code =
          List.of(DiskCache.class, ResultCache.class, Analyzer.class, Emitters.class);
      return CodeVersion.of(code)
          .map(version -> new CacheFolder(place, version, CacheFolder.MAX_BYTES));
    }
  }
}
