package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The title is what the README calls the project, and else what its build does. */
class ProjectTitleTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "# Till & Shelf - a shop in a box|Till & Shelf",
        "# ![logo](logo.png) Corner Shop [![ci](a.svg)](b)|Corner Shop",
        "Corner Shop\\n===========|Corner Shop",
        "<h1 align='center'><img src='a.png'> Corner Shop<sup>fast</sup></h1>|Corner Shop",
        "= Corner Shop|Corner Shop",
        "# Welcome to Corner Shop!|Corner Shop",
        "**Corner Shop** is a till.\\nCorner Shop runs anywhere.|Corner Shop",
        "Redis is a store that we use.|legacy-till",
        "# Getting started|legacy-till",
        "# Fast checkout for everyone!|legacy-till",
        "<h1>Selling made simple</h1>\\n<div>\\n  Till is a shop in a box.\\n</div>|Till",
        "# Till for small shops|Till for small shops",
        "Sells things over the counter, and keeps the books.\\n\\nDonations\\n=========|legacy-till",
        "```\\n# make all\\n```|legacy-till",
        "# A very long sentence that only describes the project|legacy-till",
      })
  void theReadmeNamesTheProject(String readme, String title) {
    Repo repo =
        new Repo(root)
            .pom(".", "legacy-till", "")
            .plain("src/main/java", "shop.Till")
            .file("README.md", readme.replace("\\n", "\n"));
    assertThat(repo.analyze().codebase().name()).isEqualTo(title);
    assertThat(repo.analyze().modules()).containsExactly("legacy-till . []");
  }
}
