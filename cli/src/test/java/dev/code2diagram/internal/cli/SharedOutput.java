package dev.code2diagram.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * The output of code2diagram for a sample repository, generated once and shared by all tests that
 * only read it. A test that changes an output must generate its own.
 */
record SharedOutput(Path folder, CommandResult result) {
  private static final Map<String, FutureTask<SharedOutput>> OUTPUTS = new ConcurrentHashMap<>();
  private static final Path ROOT = temporaryFolder();

  /** Returns the output for one of the {@link Fixtures}, with the default options. */
  static SharedOutput of(Path fixture) {
    return generateOnce(fixture.getFileName().toString(), () -> fixture);
  }

  /** Returns the output for {@link FileTrees#awkward}, with markup in its commit message too. */
  static SharedOutput ofAwkwardRepository() {
    return generateOnce(
        "awkward",
        () -> {
          Path repo = FileTrees.awkward(ROOT.resolve("awkward"));
          TestGitRepository.start(repo, "git@github.com:acme/awkward.git")
              .commit("<script>window.ran=1</script>")
              .close();
          return repo;
        });
  }

  Path file(String path) {
    return folder.resolve(path);
  }

  Document page(String path) throws IOException {
    return Jsoup.parse(file(path));
  }

  private static SharedOutput generateOnce(String name, Callable<Path> repository) {
    // The space in the path checks that a site works wherever it is put.
    Path folder = ROOT.resolve("the outputs").resolve(name);
    Callable<SharedOutput> generate =
        () -> new SharedOutput(folder, Commands.run(repository.call(), "-o", folder).succeeded());
    FutureTask<SharedOutput> output =
        OUTPUTS.computeIfAbsent(name, key -> new FutureTask<>(generate));
    // Only the first caller runs the task. The others return from run() at once and wait in get().
    output.run();
    try {
      return output.get();
    } catch (ExecutionException | InterruptedException e) {
      throw new AssertionError("cannot generate the output for " + name, e);
    }
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("code2diagram-tests");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteAll(folder)));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void deleteAll(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
