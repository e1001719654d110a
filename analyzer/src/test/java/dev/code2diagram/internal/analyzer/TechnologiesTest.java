package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.support.Technologies;
import dev.code2diagram.internal.support.Technology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A technology is what the imported package is. */
class TechnologiesTest {
  @ParameterizedTest
  @CsvSource({
    "github.com/gorilla/websocket, Go, Network",
    "github.com/gorilla/mux, Go, Web",
    "io.ktor.client.HttpClient, Java, Network",
    "h3, JavaScript, Web",
    "h3, Python, none",
    "dagger.io/dagger, Go, none"
  })
  void aClientOrANamesakeIsNoWebFramework(String imported, String platform, String purpose) {
    assertThat(Technologies.ofImport(imported, platform).map(Technology::purpose).orElse("none"))
        .isEqualTo(purpose);
  }
}
