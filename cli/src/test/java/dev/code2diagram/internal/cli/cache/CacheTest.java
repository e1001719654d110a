package dev.code2diagram.internal.cli.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.parse.JavaFileParser;
import dev.code2diagram.internal.support.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The disk cache saves work, stays within its size, and never gives a wrong answer. */
class CacheTest {
  private static final Path FIXTURES = Path.of(System.getProperty("code2diagram.home"), "fixtures");

  @TempDir Path scratch;
  private final AtomicInteger worked = new AtomicInteger();

  private record Question(String text) {}

  private record Answer(List<String> words, int length, double half) {
    static Answer to(Question question) {
      return new Answer(
          List.of(question.text().split(" ", -1)),
          -question.text().length(),
          question.text().length() / 2.0);
    }
  }

  @Test
  void onlyWhatChangedIsWorkedOutAgain() {
    assertThat(run(folder("a"), "one", "two \uD83D half a pair", "")).isEqualTo(3);
    assertThat(run(folder("a"), "one", "two \uD83D half a pair", "")).isZero();
    assertThat(run(folder("a"), "one", "two ? half a pair")).isEqualTo(1);
  }

  @Test
  void anotherVersionOfTheCodeSharesNothing() throws IOException {
    Files.writeString(scratch.resolve("unrelated"), "kept");

    assertThat(List.of(run(folder("a"), "one"), run(folder("b"), "one"), run(folder("a"), "one")))
        .containsExactly(1, 1, 0);
    assertThat(scratch.resolve("unrelated")).exists();
    assertThat(CodeVersion.of(List.of(DiskCache.class)))
        .isPresent()
        .isNotEqualTo(CodeVersion.of(List.of(DiskCache.class, Test.class)));
  }

  @Test
  void whatWasUsedLongestAgoGoesFirst() {
    var small = new CacheFolder(scratch, "a", 5_000);
    run(small, "old".repeat(300));
    for (int round = 0; round < 20; round++) {
      Stream.of(scratch.toFile().listFiles())
          .forEach(file -> file.setLastModified(file.lastModified() - 60_000));
      assertThat(run(small, "used".repeat(200), (round + "x").repeat(300)))
          .isEqualTo(round == 0 ? 2 : 1);
      assertThat(Stream.of(scratch.toFile().listFiles()).mapToLong(File::length).sum())
          .isLessThanOrEqualTo(5_000);
    }
    assertThat(run(small, "old".repeat(300))).isEqualTo(1);
  }

  @Test
  void runsSideBySideGiveRightAnswersWhileTheyDeleteEachOthersPacks() {
    var small = new CacheFolder(scratch, "a", 3_000);
    List<Integer> seeds = IntStream.range(0, 200).boxed().toList();
    Workers.map(
        seeds,
        seed ->
            run(
                small,
                new Random(seed)
                    .ints(10, 0, 60)
                    .mapToObj(at -> "question " + at)
                    .toArray(String[]::new)));

    assertThat(worked.get()).isLessThan(2_000);
    assertThat(scratch.toFile().list()).allMatch(name -> name.endsWith(".pack"));
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOnlyTime() throws IOException {
    var blocked =
        new CacheFolder(
            Files.writeString(scratch.resolve("file"), "").resolve("below"), "a", 1 << 20);

    assertThat(List.of(run(blocked, "one"), run(blocked, "one"))).containsExactly(1, 1);
  }

  @Test
  void noDamageToAPackChangesAnAnswerOrOutlastsOneRun() throws IOException {
    String[] questions = {"one", "two words", "three short words"};
    var random = new Random(7);
    for (int round = 0; round < 300 * Integer.getInteger("mutations", 1); round++) {
      var folder = new CacheFolder(scratch.resolve("" + round), "a", 1 << 20);
      run(folder, questions);
      Path pack = folder.packs().get(0);
      Files.write(pack, damaged(Files.readAllBytes(pack), random));

      run(folder, questions);
      run(folder, questions);
      assertThat(run(folder, questions)).isZero();
    }
  }

  @Test
  void factsComeBackEqualAndDamagedBytesAreRefusedOrReadButNeverHang() throws IOException {
    var random = new Random(7);
    int refused = 0;
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
        FileFacts facts = JavaFileParser.parse(Files.readString(file), "A");
        byte[] bytes = BinaryCodec.encode(facts);
        assertThat(BinaryCodec.decode(bytes, FileFacts.class)).isEqualTo(facts);
        for (int round = 0; round < 50 * Integer.getInteger("mutations", 1); round++) {
          try {
            assertThat(BinaryCodec.decode(damaged(bytes, random), FileFacts.class)).isNotNull();
          } catch (RuntimeException e) {
            refused++;
          }
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void itLivesWhereThePlatformKeepsCaches() {
    assertThat(
            CacheFolder.defaultLocation(Map.of("XDG_CACHE_HOME", "/x", "HOME", "/h"), "Mac OS X"))
        .contains(Path.of("/x/code2diagram"));
    assertThat(
            CacheFolder.defaultLocation(
                Map.of("XDG_CACHE_HOME", "relative", "HOME", "/h"), "Linux"))
        .contains(Path.of("/h/.cache/code2diagram"));
    assertThat(CacheFolder.defaultLocation(Map.of("HOME", "/h"), "Mac OS X"))
        .contains(Path.of("/h/Library/Caches/code2diagram"));
    assertThat(CacheFolder.defaultLocation(Map.of("HOME", "?"), "Linux")).isEmpty();
  }

  private static byte[] damaged(byte[] whole, Random random) {
    byte[] bytes =
        random.nextInt(4) == 0
            ? Arrays.copyOf(whole, random.nextInt(2 * whole.length))
            : whole.clone();
    for (int edits = bytes.length == 0 ? 0 : 1 + random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }

  private CacheFolder folder(String version) {
    return new CacheFolder(scratch, version, 1 << 20);
  }

  /** Asks the cache each question, checks the answers, and returns how many had to be computed. */
  private int run(CacheFolder folder, String... texts) {
    int before = worked.get();
    try (var cache = new DiskCache(folder)) {
      for (String text : texts) {
        var question = new Question(text);
        Answer answer =
            cache.getOrCompute(
                question,
                Answer.class,
                asked -> {
                  worked.incrementAndGet();
                  return Answer.to(asked);
                });
        assertThat(answer).isEqualTo(Answer.to(question));
      }
    }
    return worked.get() - before;
  }
}
