package dev.code2diagram.internal.analyzer.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An address names a host only if all of that host is known. */
class UrlPartsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://api.{site}/events",
        "https://api.kiln{country}/pots",
        "https://api{stage}.kiln.org/",
        "https://eu-{zone}",
        "https://api."
      })
  void aHostWithAnUnknownPartIsNoHost(String address) {
    assertThat(UrlParts.host(address)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "https://api.kiln.org{path}, api.kiln.org",
    "http://orders{path}, orders",
    "http://kiln.shop:80{path}, kiln.shop:80",
    "http://kiln.shop:{port}/a, kiln.shop"
  })
  void anUnknownPathOrPortLeavesTheHostKnown(String address, String host) {
    assertThat(UrlParts.host(address)).isEqualTo(host);
  }
}
