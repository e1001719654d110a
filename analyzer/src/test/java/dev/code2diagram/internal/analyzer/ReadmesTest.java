package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How descriptions of a project's parts are taken from its README files. */
class ReadmesTest {
  @TempDir Path root;

  private Stream<String> definitions(String file, String readme) {
    var repo =
        new Repo(root)
            .pom(
                ".",
                "shop",
                "<modules><module>shop-api</module><module>shop-billing</module></modules>")
            .file(file, readme);
    for (String name : List.of("api", "billing")) {
      repo.pom("shop-" + name, "shop-" + name, "")
          .plain("shop-" + name + "/src/main/java", "s." + name + ".security.A");
    }
    return repo.analyze().codebase().definitions().stream()
        .map(found -> found.line() + " " + found.term() + ": " + found.text());
  }

  @Test
  void listsTablesAndTreesOfPartsAreRead() {
    assertThat(
            definitions(
                "README.md",
                """
            - **API**: Takes [orders](x.md). More.
            - `billing` is the part that sends invoices

            | Module | Job |
            |---|---|
            | shop-api | The web layer |
            | shop-billing | Money matters |

            ```
            ├── shop-api -- 前台商城系统接口
            └── shop-billing # Billing jobs
            ```
            """))
        .containsExactly(
            "1 API: Takes orders.",
            "2 billing: the part that sends invoices",
            "6 shop-api: The web layer",
            "7 shop-billing: Money matters",
            "10 shop-api: 前台商城系统接口",
            "11 shop-billing: Billing jobs");
  }

  @Test
  void aLoneHeadingAndInstructionsDefineNothing() {
    assertThat(
            definitions(
                "README.md",
                "## Security\n\nReports go to the maintainers.\n\n- api: see the wiki\n- billing: http://localhost:8080\n"))
        .isEmpty();
  }

  @Test
  void aModulesOwnReadmeOpensWithItsDescription() {
    assertThat(
            definitions(
                "shop-billing/README.md",
                "# Billing\n\n![build](b.svg)\n\nTurns orders\ninto invoices. And more.\n"))
        .containsExactly("5 shop-billing: Turns orders into invoices.");
  }
}
