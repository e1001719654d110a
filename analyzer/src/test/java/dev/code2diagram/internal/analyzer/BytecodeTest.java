package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.code2diagram.internal.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How class files and jars are read, in place of sources and beside them. */
class BytecodeTest {
  @TempDir Path root;

  private static void run(String tool, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    Stream.of(arguments).map(Object::toString).toArray(String[]::new)))
        .isZero();
  }

  private static Path compile(Path sources, Path classes) throws IOException {
    try (Stream<Path> walk = Files.walk(sources)) {
      run(
          "javac",
          Stream.concat(
                  Stream.of("-proc:none", "-d", classes),
                  walk.filter(
                      file ->
                          file.toString().endsWith(".java")
                              && !file.toString().contains("src/test")))
              .toArray());
    }
    return classes;
  }

  @ParameterizedTest
  @CsvSource({
    "classes, ''",
    "shop-1.0.jar, ''",
    "shop.war, WEB-INF/classes",
    "boot.jar, BOOT-INF/classes"
  })
  void compiledCodeGivesTheTypesRoutesAndTablesOfItsSources(String target, String inside)
      throws IOException {
    Path classes = compile(Repo.fixture("bookshop"), root.resolve("classes").resolve(inside));
    if (!classes.equals(root.resolve(target))) {
      run("jar", "cf", root.resolve(target), "-C", root.resolve("classes"), ".");
    }
    Repo.Result sources = new Repo(Repo.fixture("bookshop")).analyze();
    Repo.Result compiled = new Repo(root.resolve(target)).analyze();
    assertThat(compiled.diagnostics()).noneMatch(line -> line.startsWith("error"));
    assertThat(compiled.types()).isEqualTo(sources.types());
    assertThat(compiled.routes()).isNotEmpty().isEqualTo(sources.routes());
    assertThat(compiled.tables()).isNotEmpty().isEqualTo(sources.tables());
    assertThat(compiled.dependencies())
        .contains("example.bookshop.orders.OrderService > example.bookshop.orders.OrderPlaced");
  }

  @Test
  void theClassPathResolvesChainsThroughLibraries() throws IOException {
    new Repo(root.resolve("lib"))
        .type(
            "lib.Cache",
            "public class Cache<V> { static { if (true) System.exit(9); } public V get() { return null; } }");
    Repo repo =
        new Repo(root.resolve("app"))
            .type(
                "a.Item",
                "class Item { void use(lib.Cache<Item> cache) { cache.get().use(null); } }");
    assertThat(repo.analyze().calls()).isEmpty();

    repo.classpath = List.of(compile(root.resolve("lib"), root.resolve("classes")));
    assertThat(repo.analyze().calls()).containsExactly("a.Item:1 a.Item#use(Cache)");
    assertThat(repo.analyze().types()).containsExactly("a.Item");
  }

  @Test
  void generatedClassesJoinButStaleOnesDoNot() throws IOException {
    Repo repo =
        new Repo(root)
            .pom(".", "app", "")
            .type("a.Limits", "class Limits { static final int MAX = 1; }")
            .type("a.Deleted", "class Deleted {}")
            .type("a.User", "class User { Deleted old; }")
            .type("target/generated-sources/annotations", "a.QUser", "class QUser { User user; }");
    compile(root, root.resolve("target/classes"));
    Files.delete(root.resolve("src/main/java/a/Deleted.java"));
    Repo.Result result =
        repo.type("a.User", "class User { QUser query; int n = Limits.MAX; }").analyze();
    assertThat(result.types()).containsExactly("a.Limits", "a.QUser", "a.User");
    assertThat(result.dependencies())
        .containsExactly("a.QUser > a.User", "a.User > a.Limits", "a.User > a.QUser");
    assertThat(result.type("a.QUser").generated()).isTrue();
  }

  @Test
  void aDamagedClassFileIsReportedAndTheOthersAreRead() throws IOException {
    Path classes =
        compile(new Repo(root.resolve("src")).plain(".", "a.Good").root, root.resolve("classes"));
    Repo.Result result = new Repo(classes).file("a/Bad.class", "damaged").analyze();
    assertThat(result.types()).containsExactly("a.Good");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .startsWith("error a/Bad.class not read");
  }

  @Test
  void aBrokenArchiveIsOneClearMessage() {
    new Repo(root).file("broken.jar", "not a zip");
    assertThatThrownBy(new Repo(root.resolve("broken.jar"))::analyze)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("broken.jar");
  }
}
