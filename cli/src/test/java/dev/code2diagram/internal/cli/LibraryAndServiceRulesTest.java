package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.code2diagram.internal.cli.report.LineFingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that name libraries and services, from the configuration file to the report. */
class LibraryAndServiceRulesTest {
  private static final String STRIPE_IN_BILLING =
      "{forbid: {libraries: [com.stripe]}, except: {packages: [shop.billing]}}";

  @TempDir Path repo;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Pay.java | package a;~import com.stripe.Stripe;~import com.stripe.model.Charge;~class Pay {} | com.stripe
      Pay.java | package a;~import static com.stripe.Stripe.apiKey;~class Pay {} | com.stripe.*
      Pay.java | package a;~class Pay { com.stripe.model.Charge charge; } | com.stripe
      Pay.java | package a;~import java.sql.*;~class Pay {} | java.sql
      Pay.kt | package a~import com.stripe.Stripe~class Pay | com.stripe
      Pay.kt | import com.stripe.Stripe as Bank~class Pay(val bank: Bank) | com.stripe
      pay.ts | // Pays.~import { S3 } from "@aws-sdk/client-s3";~export class Pay {} | @aws-sdk/*
      pay.js | // Pays.~const fs = require("node:fs/promises");~function pay() {} | fs
      pay.py | import os~from google.cloud import storage~def pay(): pass | google.cloud.storage
      pay.go | package pay~import "github.com/stripe/stripe-go/v76/charge"~func Pay() {} | github.com/stripe/stripe-go
      lib.rs | // Pays.~use aws_sdk_s3::Client;~pub fn pay() {} | aws-sdk-s3
      lib.rs | // Pays.~pub fn pay() { std::process::exit(1); } | std::process
      """)
  void aForbiddenLibraryIsReportedOnceAtItsImport(String file, String source, String library)
      throws IOException {
    FileTrees.write(repo, Map.of("src/" + file, source.replace('~', '\n') + "\n"));
    CommandResult run = check("{forbid: {libraries: ['" + library + "']}}");
    assertThat(run.out())
        .as(run.err())
        .contains(file + ":2: error: ", "must not use library " + library, "1 violation");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void onlyTheExceptedCodeMayUseALibraryAndABaselineExcusesKnownUsers() throws IOException {
    writeStripeUser("billing", "Pay");
    writeStripeUser("orders", "Cart");
    assertThat(check(STRIPE_IN_BILLING).out())
        .contains(
            "Cart.java:2: error: Cart imports com.stripe.Stripe. Only package shop.billing may use library com.stripe.")
        .doesNotContain("Pay");
    check(STRIPE_IN_BILLING, "--update-baseline").succeeded();
    assertThat(repo.resolve("code2diagram-baseline.json"))
        .content()
        .contains("shop.orders.Cart -> library com.stripe");
    writeStripeUser("orders", "Till");
    assertThat(check(STRIPE_IN_BILLING, "--format=github").out())
        .contains("::error file=shop/orders/Till.java,line=2")
        .doesNotContain("Cart");
  }

  @Test
  void aLibraryThatNobodyUsesPassesWithAWarningOnlyIfItLooksMistyped() throws IOException {
    writeStripeUser("orders", "Cart");
    assertThat(check("{forbid: {libraries: [com.paypal, com.stripe.radar]}}").succeeded().err())
        .doesNotContain("nothing imports");
    assertThat(check("{forbid: {libraries: [com.strip, stripe]}}").succeeded().err())
        .contains(
            "nothing imports 'com.strip'; did you mean 'com.stripe'?",
            "nothing imports 'stripe'; did you mean 'com.stripe'?");
  }

  @Test
  void allowOnlyRestrictsLibrariesOnlyWhenItListsSome() throws IOException {
    writeStripeUser("billing", "Pay");
    writeStripeUser("orders", "Cart");
    check("{from: {types: [Cart]}, allowOnly: {}}").succeeded();
    check("{from: {types: [Cart]}, allowOnly: {libraries: [com.stripe]}}").succeeded();
    assertThat(check("{from: {types: [Cart]}, allowOnly: {libraries: [java]}}").out())
        .contains("Cart imports com.stripe.Stripe");
  }

  @Test
  void aForbiddenCallIsReportedAtItsEvidence() throws IOException {
    writeServices("orders-db");
    String rule = "{from: {services: [orders]}, forbid: {services: [billing]}}";
    assertThat(check(rule).out())
        .contains(
            "orders/main.py:4: error: orders connects to billing",
            "Service orders must not use service billing.");
    assertThat(check("{from: {services: [orders]}, allowOnly: {services: ['*-db']}}").out())
        .contains("orders connects to billing", "1 violation");
    check("{from: {services: [billing]}, forbid: {services: [orders]}}").succeeded();
    check("{forbid: {services: [billing]}, except: {services: [orders]}}").succeeded();
    check(rule, "--update-baseline").succeeded();
    assertThat(check(rule).succeeded().out()).contains("the baseline lets 1 pass");
  }

  @Test
  void aServiceStandsForItsCodeInARuleAboutLibraries() throws IOException {
    writeServices("orders-db");
    check("{forbid: {libraries: [requests]}, except: {services: [orders]}}").succeeded();
    assertThat(check("{from: {services: [orders]}, forbid: {libraries: [requests]}}").out())
        .contains("orders/main.py:1: error");
  }

  @Test
  void eachUserOfASharedDatabaseIsReported() throws IOException {
    writeServices("orders-db");
    check("{noSharing: databases}").succeeded();
    writeServices("billing-db");
    assertThat(check("{noSharing: databases}").out())
        .contains("orders connects to postgresql, which it shares with billing.", "2 violations");
    check("{noSharing: databases, except: {services: [billing-db]}}").succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {forbid: {services: [biling]}} | there is no service 'biling'; did you mean 'billing'?
      {forbid: {libraries: [x]}, except: {services: [zz]}} | there is no service 'zz'; there are billing
      {forbid: {libraries: ['com.stripe:stripe-java']}} | as the code imports it
      {from: {libraries: [x]}, forbid: {services: [billing]}} | 'from' cannot name libraries
      {from: {types: [main]}, forbid: {services: [billing]}} | can name only services
      {layers: [{services: [orders]}, {services: [billing]}]} | a layer cannot name
      {from: {services: [orders]}, forbid: {services: [orders]}} | this rule forbids nothing
      {from: {services: [orders-db]}, forbid: {libraries: [x]}} | this rule forbids nothing
      """)
  void aRuleThatCannotWorkIsRefusedWithItsLine(String rule, String message) throws IOException {
    writeServices("orders-db");
    CommandResult run = check(rule);
    assertThat(run.err()).contains("code2diagram.yaml:2: ", message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void sarifHasWhatGitHubAsksFor() throws IOException {
    writeStripeUser("orders", "Cart");
    JsonNode run =
        new ObjectMapper()
            .readTree(
                check("{forbid: {libraries: [com.stripe]}, because: It costs}", "--format=sarif")
                    .out())
            .at("/runs/0");
    assertThat(run.at("/tool/driver/rules/0/fullDescription/text").asText()).endsWith("It costs.");
    assertThat(run.at("/tool/driver/rules/0/help/text").asText()).contains("It costs.");
    assertThat(run.at("/results/0/partialFingerprints/primaryLocationLineHash").asText())
        .isEqualTo(
            LineFingerprint.ofLines(Files.readString(repo.resolve("shop/orders/Cart.java")))
                .get(1));
    // The tests of GitHub's upload action expect these values.
    assertThat(LineFingerprint.ofLines("")).containsExactly("c129715d7a2bc9a3:1");
    assertThat(LineFingerprint.ofLines(" a\r\nb\n  \t\tc\n d"))
        .startsWith("271789c17abda88f:1", "54703d4cd895b18:1");
  }

  private void writeStripeUser(String folder, String name) throws IOException {
    FileTrees.write(
        repo,
        Map.of(
            "shop/" + folder + "/" + name + ".java",
            "package shop."
                + folder
                + ";\nimport com.stripe.Stripe;\nclass "
                + name
                + " { Stripe stripe; String id; }"));
  }

  private void writeServices(String databaseOfOrders) throws IOException {
    FileTrees.write(
        repo,
        Map.of(
            "compose.yaml",
                """
        services:
          orders: {build: orders, environment: {DATABASE_URL: "postgres://%s/shop"}}
          billing: {build: billing, environment: {DATABASE_URL: "postgres://billing-db/shop"}}
          orders-db: {image: postgres}
          billing-db: {image: postgres}
        """
                    .formatted(databaseOfOrders),
            "orders/pyproject.toml", "[project]\nname = \"orders\"\n",
            "orders/main.py",
                "import requests\n\ndef pay():\n    requests.post('http://billing/pay')\n",
            "billing/pyproject.toml", "[project]\nname = \"billing\"\n",
            "billing/main.py", "def pay():\n    pass\n"));
  }

  private CommandResult check(String rule, String... options) throws IOException {
    FileTrees.write(repo, Map.of("code2diagram.yaml", "rules:\n  - " + rule + "\n"));
    return Commands.run(Stream.concat(Stream.of("check", repo), Stream.of(options)).toArray());
  }
}
