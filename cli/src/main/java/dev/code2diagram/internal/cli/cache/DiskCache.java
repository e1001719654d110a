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
 * Answers from the packs of earlier runs, and keeps the new answers in a pack of its own. Whatever
 * goes wrong with a file, the answer is worked out afresh.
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
        // Damaged, or just deleted by another run. Unused, it will be among the first to go.
      }
    }
  }

  /** Does some work with the user's cache, or without one if there is no place for it. */
  public static <T> T using(Function<ResultCache, T> work) {
    if (Usual.FOLDER.isEmpty()) {
      return work.apply(ResultCache.NONE);
    }
    try (var cache = new DiskCache(Usual.FOLDER.get())) {
      return work.apply(cache);
    }
  }

  @Override
  public <Q extends Record, A extends Record> A recall(
      Q question, Class<A> type, Function<Q, A> work) {
    CacheKey key = CacheKey.of(question);
    return known(key, type)
        .orElseGet(
            () -> {
              A answer = work.apply(question);
              try {
                if (!isFull) {
                  keep(key, BinaryCodec.encode(answer));
                }
              } catch (StackOverflowError e) {
                // Too deep to keep is still an answer.
              }
              return answer;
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

  private <A> Optional<A> known(CacheKey key, Class<A> type) {
    CachePack.Entry entry = index.get(key);
    if (entry == null) {
      return Optional.empty();
    }
    try {
      A answer = BinaryCodec.decode(entry.pack().answer(key, entry), type);
      used.add(entry.pack().path());
      return Optional.of(answer);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // Or the next run would find this answer again before the one that is about to be kept.
      entry.pack().path().toFile().delete();
      return Optional.empty();
    }
  }

  private synchronized void keep(CacheKey key, byte[] answer) {
    if (isFull) {
      return;
    }
    try {
      if (draft == null) {
        draft = new CachePack.Writer(folder.draft());
        draft.path.toFile().deleteOnExit();
      }
      draft.add(key, answer);
      // One run's answers must not push each other out.
      isFull = draft.size() > folder.mostBytes() / 2;
    } catch (IOException | IllegalStateException e) {
      // A read-only or full disk, or Ctrl-C.
      isFull = true;
      discard();
    }
  }

  private void discard() {
    if (draft != null) {
      try {
        draft.close();
      } catch (IOException e) {
        // The disk is full; the file is closed all the same.
      }
      draft.path.toFile().delete();
      draft = null;
    }
  }

  /** Found on first use. */
  private static final class Usual {
    static final Optional<CacheFolder> FOLDER =
        CacheFolder.usualPlace(System.getenv(), System.getProperty("os.name", ""))
            .flatMap(
                place ->
                    CodeVersion.of(
                            List.of(
                                DiskCache.class, ResultCache.class, Analyzer.class, Emitters.class))
                        .map(version -> new CacheFolder(place, version, CacheFolder.MOST_BYTES)));
  }
}
