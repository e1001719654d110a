package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first pages say of small applications whose authors explain little. */
class ApplicationPagesTest {
  private static final String GO_SERVER =
      """
     package main
     import ("net/http"; "os")
     func list(w http.ResponseWriter, r *http.Request) { sortGoods() }
      func sortGoods() { compareGoods() }
      func compareGoods() {}
     func loadDeprecatedSettings() { os.Getenv("SHOP_DATA_FILE") }
     func main() {
       os.Getenv("SHOP_DATABASE")
       http.HandleFunc("GET /all", list)
     }
     """;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**Demo:** <https://demo.example.org> (Username: guest / password: guest, reset every night)\n\nShop is a till for the smallest of corner shops.",
        "<div align='center'>\nShop is a till for the smallest of corner shops.\n</div>\n\n## Hosting\n\nWe run it for those who would rather not.",
        "# This repository is frozen\n\nFeel free to add a link to your own fork to this page.\n\n## Forks\n\n- one\n\n# Shop\n\nShop is a till for the smallest of corner shops.",
        "# Shop\n\nIf you like what you see here, give it a star today.\n\nShop is a till for the smallest of corner shops.",
        "Shop is a till for the smallest of corner shops.\n\nhttps://videos.example.org/assets/0123456789-0123456789-0123456789",
        "Shop is a till for the smallest of corner shops. Deploy your own with this button:\n\n## Help\n\nThe project is open to contributions of any size."
      })
  void theSummaryIsWhatSaysWhatTheProjectIs(String readme) throws IOException {
    generate(Map.of("go.mod", "module shop", "main.go", GO_SERVER, "README.md", readme));
    assertThat(page("index.html").select(".opening").text())
        .isEqualTo("Shop is a till for the smallest of corner shops.");
  }

  @Test
  void aTaglineBeatsTheProseOfALaterSection() throws IOException {
    generate(
        Map.of(
            "go.mod",
            "module shop",
            "main.go",
            GO_SERVER,
            "README.md",
            "# Shop\n\n<h3 align='center'>A very small till</h3>\n\n## Use\n\nThere are different ways to use it, of which this is one."));
    assertThat(page("index.html").select(".opening").text()).isEqualTo("A very small till");
  }

  @Test
  void aDomainIsNotDescribedByOneStrayDuty() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "go.mod",
                "module shop",
                "code2diagram.yaml",
                "domains: [{name: Prices, packages: [shop.prices]}, {name: Web, packages: [shop.web]}]",
                "prices/health.go",
                "package prices\nimport \"net/http\"\nfunc up(w http.ResponseWriter, r *http.Request) {}\nfunc Watch() { http.HandleFunc(\"/metrics\", up) }",
                "web/web.go",
                "package web\nimport \"shop/prices\"\nfunc Serve() { prices.RoundPrice3() }"));
    IntStream.range(0, 12)
        .forEach(
            at ->
                files.put(
                    "prices/rule" + at + ".go", "package prices\nfunc RoundPrice" + at + "() {}"));
    generate(files);
    assertThat(page("domains/prices.html").select(".lead")).isEmpty();
    assertThat(page("domains/prices.html").text()).doesNotContain("Its code is in");
  }

  @Test
  void aDeprecatedSettingIsMarkedAndNotOffered() throws IOException {
    generate(Map.of("go.mod", "module shop", "main.go", GO_SERVER));
    assertThat(page("start.html").text())
        .contains("SHOP_DATABASE")
        .doesNotContain("The setting SHOP_DATA_FILE");
    assertThat(page("reference/configuration.html").text())
        .containsIgnoringCase("SHOP_DATA_FILE deprecated")
        .doesNotContainIgnoringCase("SHOP_DATABASE deprecated");
  }

  @Test
  void anApplicationWithoutAKnownStoreSaysSoAndItsCardsNameTheirSteps() throws IOException {
    generate(
        Map.of("go.mod", "module shop", "main.go", GO_SERVER.replace("SHOP_DATABASE", "PORT")));
    assertThat(page("start.html").text())
        .contains(
            "No database, table or written file was recognised. The application may still store data",
            "Its steps include sortGoods.");
  }

  @Test
  void tablesWithoutClassesAreConceptsAndStepsShowWhoUsesThem() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "package.json",
                    "{\"name\": \"notes\", \"dependencies\": {\"express\": \"4\", \"@prisma/client\": \"5\", \"left-pad\": \"1\"}}",
                "code2diagram.yaml",
                    "domains: [{name: Server, packages: [notes.server]}, {name: Client, packages: [notes.client]}]",
                "prisma/schema.prisma",
                    """
       datasource db {
         provider = "sqlite"
       }
       model Note {
         id Int @id
         text String
       }
       model Session {
         id Int @id
         token String
       }
       """,
                "server/app.js",
                    """
       import express from 'express';
       import pad from 'left-pad';
       import { PrismaClient } from '@prisma/client';
       const prisma = new PrismaClient();
       const app = express();
       app.post('/notes', async (request, response) => { await prisma.note.create({}); });
       """));
    IntStream.range(0, 5)
        .forEach(at -> files.put("client/page" + at + ".js", "export function show() {}"));
    generate(files);
    assertThat(page("start.html").select("#concepts + dl > div").eachText())
        .singleElement()
        .asString()
        .startsWith("Note It holds text.");
    assertThat(page("start.html").text())
        .contains("See it written in")
        .doesNotContain("Its writers include");
    assertThat(Files.readString(scratch.resolve("out/diagrams/overview.mmd")))
        .containsPattern("(?s)(\\w+)\\[\"Server\".* (\\w+)\\[\\(\"SQLite.* \\1 -\\.-> \\2\n");
    assertThat(page("reference/modules.html").select("#by-domain + dl").text())
        .isEqualTo("Server left-pad 1");
    assertThat(page("domains/server.html").select("p#contents > a").attr("href"))
        .startsWith("../packages/");
  }

  @Test
  void theTypesOfAModelFolderOutrankSettingsAndClients() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "go.mod",
                "module shop",
                "main.go",
                GO_SERVER,
                "domain/buyer.go",
                "package domain\ntype Buyer struct { Name string; Street string }",
                "mail/mail.go",
                "package mail\ntype MailClient struct { Host string; Port int }",
                "use/buy.go",
                "package use\nimport \"shop/domain\"\nfunc Buy(b domain.Buyer) {}"));
    IntStream.range(0, 4)
        .forEach(
            at ->
                files.put(
                    "use/send" + at + ".go",
                    "package use\nimport \"shop/mail\"\nfunc Send"
                        + at
                        + "(c mail.MailClient) {}"));
    generate(files);
    assertThat(page("start.html").select("#concepts + dl dt").eachText()).containsExactly("Buyer");
  }

  @Test
  void copiesOfOtherProjectsScriptsAreLeftOutAndOwnScriptsAreAFrontEnd() throws IOException {
    String pages = "shop-web/src/main/webapp/";
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                pages + "package.json",
                "{\"name\": \"pages\"}",
                pages + "src/lib/picker.js",
                "function pick() {}"));
    for (int at = 0; at < 8; at++) {
      files.put(
          pages + "src/lib/copy" + at + ".js", "/*! Copy v1." + at + ".0 */ function copy() {}");
      files.put(pages + "src/app/own" + at + ".js", "/*! Shop v2.0.0 */ function own() {}");
      for (String feature : List.of("orders", "stock", "mail")) {
        files.put(
            "shop-web/src/main/java/shop/" + feature + "/Part" + at + ".java",
            "package shop." + feature + "; class Part" + at + " {}");
      }
    }
    generate(files);
    assertThat(Files.readString(scratch.resolve("out/model.json")))
        .contains("own7.js", "\"front-end\"")
        .doesNotContain("#copy(", "#pick(");
  }

  @Test
  void aPackageCommentThatRepeatsItsNameIsNotShown() throws IOException {
    generate(
        Map.of(
            "go.mod",
            "module shop",
            "code2diagram.yaml",
            "domains: [{name: Config, packages: [shop.config]}, {name: Web, packages: [shop.web]}]",
            "config/config.go",
            "// Package config handles the application configuration.\npackage config\nfunc Verify() {}",
            "web/web.go",
            "package web\nimport \"shop/config\"\nfunc Serve() { config.Verify() }"));
    assertThat(page("domains/config.html").text()).doesNotContain("handles the application");
  }

  private void generate(Map<String, String> files) throws IOException {
    Commands.run(FileTrees.write(scratch.resolve("repo"), files), "-o", scratch.resolve("out"))
        .succeeded();
  }

  private Document page(String path) throws IOException {
    return Jsoup.parse(scratch.resolve("out").resolve(path));
  }

  @Test
  void theTablesThatFlowsWriteAndOthersReferToOutrankIncidentalTypes() throws IOException {
    generate(
        Map.of(
            "package.json",
            "{\"name\": \"hall\", \"dependencies\": {\"express\": \"4\", \"@prisma/client\": \"5\"}}",
            "prisma/schema.prisma",
            """
 model Banner {
   id Int @id
   text String
 }
 model Seat {
   id Int @id
   label String
   showId Int
   show Show @relation(fields: [showId], references: [id])
 }
 model Show {
   id Int @id
   title String
 }
 """,
            "docs/glossary.md",
            "# Glossary\n\n- **Look**: How a page is painted.\n- **Tint**: A shade of a look.\n- **Aisle**: The way between seats.\n- **Foyer**: Where the guests wait.\n",
            "models/tint.ts",
            "export interface Tint { hue: number; depth: number }",
            "models/look.ts",
            "export interface Look { colour: string; size: number }",
            "app.ts",
            """
 import express from 'express';
 import { PrismaClient } from '@prisma/client';
 import { Look } from './models/look';
 const prisma = new PrismaClient();
 const app = express();
 export function paint(look: Look) {}
 app.post('/shows', async (request, response) => { await prisma.show.create({}); });
 """));
    assertThat(page("start.html").select("#concepts + dl dt").eachText())
        .startsWith("Show", "Seat")
        .doesNotContain("Banner");
  }

  @Test
  void aDocstringLosesItsUnderlinedModuleName() throws IOException {
    generate(
        Map.of(
            "shop/till.py",
            "\"\"\"\n  shop.till\n  ~~~~~~~~~\n\n  Adds up the prices\n\n  :copyright: Somebody\n\"\"\"\ndef add(): pass\n"));
    assertThat(Files.readString(scratch.resolve("out/model.json")))
        .contains("\"Adds up the prices")
        .doesNotContain("~~~", "Somebody");
  }

  @Test
  void neitherARouteParameterNorASmallEnumNamesACard() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "package.json",
                "{\"name\": \"hall\"}",
                "code2diagram.yaml",
                "domains: [{name: Screens, packages: [hall.app]}, {name: Shared, packages: [hall.shared]}]",
                "shared/config.ts",
                "export enum SlugStyle { A, B }\nexport function load() {}",
                "shared/billing.ts",
                "export function bill() {}"));
    for (String folder : List.of("[slot]/tickets", "[slot]/seats", "help", "news")) {
      files.put(
          "app/" + folder + "/page.ts",
          "import { SlugStyle } from '"
              + "../".repeat(folder.contains("/") ? 3 : 2)
              + "shared/config';\nexport function show(style: SlugStyle) {}");
    }
    generate(files);
    assertThat(Files.readString(scratch.resolve("out/diagrams/overview.svg")))
        .contains(">Billing<")
        .doesNotContain(">Slot<", ">Slug Style<");
  }

  @Test
  void aDomainThatLeansOnAnotherIsNotTheBaseOfAll() throws IOException {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "code2diagram.yaml",
                "domains: [{name: Web, packages: [web]}, {name: Work, packages: [work]}, {name: Rows, packages: [rows]}]",
                "src/web/Page.java",
                "package web; public class Page { work.Job job; }",
                "src/rows/Row.java",
                "package rows; public class Row { work.Job job; }",
                "src/work/Job.java",
                "package work; public class Job {}"));
    generate(files);
    assertThat(page("index.html").text()).contains("All other domains build on Work.");
    files.put("src/work/Job.java", "package work; public class Job { rows.Row row; }");
    generate(files);
    assertThat(page("index.html").text()).doesNotContain("All other domains");
  }

  @ParameterizedTest
  @CsvSource({
    "'A till that fits in any corner shop!', 'A till that fits in any corner shop!'",
    "'', ''"
  })
  void aLaterSectionIsNeverTheSummary(String tagline, String summary) throws IOException {
    String readme =
        "<div align='center'>\n\n"
            + tagline
            + "\n\n</div>\n\n## Features\n\n- Fast\n\n## Setup\n\nShop needs a secret of your own before it is started.";
    generate(Map.of("go.mod", "module shop", "main.go", GO_SERVER, "README.md", readme));
    assertThat(page("index.html").select(".opening").text()).isEqualTo(summary);
  }
}
