package dev.code2diagram.internal.analyzer.onboarding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.analyzer.files.DiagnosticLog;
import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.ProjectCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The instructions and definitions that are quoted from a repository's documents. */
class DocumentQuotesTest {
  @TempDir Path folder;

  @Test
  void aSectionIsQuotedWithAllItsStepsAndWithoutPromptsOrOutput() {
    DocumentedCommands found =
        commands(
            "README.md",
            """
            # Shop
            ## Using the library
            ```sh
            go run main.go
            ```
            ## Setting up
            * Make an environment:

              ```sh
              python3 -m venv .venv
              ```
            * Start the server:

              ```console
              $ ./manage.py runserver \\
                  8001
              Listening on 8001
              ```

            ```yaml
            port: 8001
            ```
            ## Releasing
            ```sh
            make build
            ```
            """);
    assertThat(found.instructions)
        .containsExactly(
            new ProjectCommands.Instructions(
                "Setting up",
                "README.md",
                6,
                List.of(
                    new ProjectCommands.Step("Make an environment:", "python3 -m venv .venv"),
                    new ProjectCommands.Step(
                        "Start the server:", "./manage.py runserver \\\n    8001")),
                false));
  }

  @Test
  void aForbiddenCommandIsAWarningAndNoStep() {
    DocumentedCommands found =
        commands(
            "README.md",
            """
            # Testing
            Run these Gradle tasks:

            - `testDemoDebug` runs the local tests.

            > [!NOTE]
            > You should not run `./gradlew test` or `./gradlew check`, as they fail. Sorry.
            """);
    assertThat(linesOf(found)).containsExactly("gradle testDemoDebug");
    assertThat(found.warnings)
        .extracting(DocumentQuote::text)
        .containsExactly("You should not run `./gradlew test` or `./gradlew check`, as they fail.");
    assertThat(found.forbids("cd app && gradle check")).isTrue();
    assertThat(found.forbids("gradle assemble")).isFalse();
  }

  @Test
  void aCommandWithAPlaceholderAnswersNothing() {
    assertThat(commands("README.md", "# Tests\n\n- Run `./gradlew {variant}Test`\n").instructions)
        .isEmpty();
  }

  @Test
  void commandsAreReadFromRestructuredTextAndAsciiDoc() {
    assertThat(
            linesOf(
                commands(
                    "README.rst",
                    "Tests\n=====\n\nRun them all::\n\n  tox\n\nOr one:\n\n.. code-block:: shell\n   :caption: One\n\n   pytest -k cart\n")))
        .containsExactly("tox", "pytest -k cart");
    assertThat(
            linesOf(
                commands(
                    "README.adoc",
                    "= Shop\n\n== Building\n\n[source,java]\n----\nrun it\n----\n\n[source,bash]\n----\n./mvnw install\n----\n")))
        .containsExactly("./mvnw install");
  }

  @Test
  void aGlossaryDefinesTermsByHeadingLabelListOrTable() {
    assertThat(
            definitions(
                "docs/glossary.md",
                """
                # Glossary
                ## Overview
                This page lists the words that we use.
                ## 1. Basket
                What a customer has picked (e.g. two books. Or three). See the following:
                ## Others
                - **Voucher**: A code that lowers a price.
                - **Parcel**
                  - The books that travel together.
                - **Todo**: later

                | Term | Meaning |
                |---|---|
                | Refund | Money that goes back to a customer. |
                """))
        .containsExactly(
            "Basket: What a customer has picked (e.g. two books. Or three). @5",
            "Voucher: A code that lowers a price. @7",
            "Parcel: The books that travel together. @8",
            "Refund: Money that goes back to a customer. @14");
  }

  @Test
  void termsAreReadFromRestructuredTextAndAsciiDocWithTheirLines() {
    assertThat(
            definitions(
                "doc/design.rst",
                """
                Terminology
                ===========

                *Blob*: A run of bytes in a :ref:`pack <packs>`.

                Threat model
                ============

                The design assumes an honest host.

                .. glossary::

                   Snapshot
                      The state of a folder at one time.
                """))
        .containsExactly(
            "Blob: A run of bytes in a pack. @4",
            "Snapshot: The state of a folder at one time. @13");
    assertThat(
            definitions(
                "docs/guide.adoc",
                "= Guide\n\n== Core concepts\n\nLedger:: The list of all <<postings,postings>> ever made.\n"))
        .containsExactly("Ledger: The list of all postings ever made. @5");
  }

  @Test
  void outsideAGlossaryABoldLabelDefinesNothing() {
    assertThat(
            definitions(
                "README.md",
                "# Shop\n## Features\n- **Fast**: It answers in a millisecond.\n\nA **Widget** is a thing that no type is named after.\n"))
        .isEmpty();
  }

  @Test
  void aCommandThatNamesWhatTheRepositoryLacksIsMarkedOrPassedOver() throws IOException {
    Files.writeString(folder.resolve("package.json"), "{\"scripts\": {\"build\": \"tsc\"}}");
    Files.writeString(folder.resolve("Makefile"), "all:\n");
    Files.writeString(folder.resolve("compose.yml"), "services:\n  db:\n    image: postgres:16\n");

    DocumentedCommands found =
        commands(
            "README.md",
            """
      # Shop
      ## Running
      ```sh
      npm run dev
      ```
      ## Docker
      ```sh
      docker compose up
      ```
      ## Building
      ```sh
      npm run build
      ```
      ```sh
      make assets
      ```
      ```sh
      ./scripts/seed.sh
      ```
      """);

    assertThat(found.instructions)
        .singleElement()
        .satisfies(
            section ->
                assertThat(section.steps())
                    .extracting(ProjectCommands.Step::doubt)
                    .containsExactly(
                        "",
                        "The repository has no make target `assets`.",
                        "The repository has no file `scripts/seed.sh`."));
  }

  @Test
  void aSectionOnProfilesOrOnRunningFromSourceIsQuoted() {
    assertThat(
            linesOf(
                commands(
                    "README.md",
                    "# Shop\n## Running with profiles\n```sh\n./gradlew -Pdev bootRun\n```\n")))
        .containsExactly("./gradlew -Pdev bootRun");
    assertThat(
            linesOf(
                commands(
                    "README.md", "# Shop\n## Run from source\n```sh\n./shop -c shop.yml\n```\n")))
        .containsExactly("./shop -c shop.yml");
  }

  private DocumentedCommands commands(String file, String text) {
    return new DocumentedCommands(
        Repository.open(folder, "marker", new DiagnosticLog()), DocumentSection.parse(file, text));
  }

  private static List<String> linesOf(DocumentedCommands found) {
    return found.instructions.stream()
        .flatMap(section -> section.steps().stream())
        .map(ProjectCommands.Step::commands)
        .toList();
  }

  private static List<String> definitions(String file, String text) {
    return DefinitionFinder.of(DocumentSection.parse(file, text), Codebase.EMPTY).stream()
        .map(quote -> quote.topic() + ": " + quote.text() + " @" + quote.line())
        .toList();
  }
}
