package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.SourceRole;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the analyzer finds in the fixture repositories, compared with javac where possible. */
class FixturesTest {
  @ParameterizedTest
  @ValueSource(strings = {"bookshop", "throttle"})
  void typesDependenciesAndCallsAreExactlyThoseOfJavac(String name) throws IOException {
    Javac javac = Javac.compile(Repo.fixture(name));
    Repo.Result ours = new Repo(Repo.fixture(name)).analyze();

    assertThat(javac.errors).isEmpty();
    assertThat(ours.types()).containsExactlyInAnyOrderElementsOf(javac.types);
    assertThat(ours.dependencies())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(javac.dependencies());
    assertThat(ours.calls()).isNotEmpty().containsExactlyInAnyOrderElementsOf(javac.calls);
    assertThat(ours.diagnostics()).allMatch(note -> note.contains("where this request goes"));
  }

  @Test
  void evidenceIsALineThatNamesTheType() throws IOException {
    Repo.Result ours = new Repo(Repo.fixture("bookshop")).analyze();
    for (Dependency dependency : ours.codebase().dependencies()) {
      assertThat(
              Files.readAllLines(Repo.fixture("bookshop").resolve(dependency.file()))
                  .get(dependency.line() - 1))
          .contains(ours.type(dependency.to()).name());
    }
  }

  @Test
  void placingAnOrderRunsFromTheRequestToStoresProviderAndListener() {
    assertThat(new Repo(Repo.fixture("bookshop")).analyze().flow("POST /api/orders"))
        .containsSubsequence(
            "call OrderService.place",
            " call CustomerService.find",
            "  store CustomerRepository.findById customer",
            "  [absent] throw NotFoundException.<init>",
            " [each of basket.entrySet()] call CatalogService.reserve",
            "  call Book.reserve",
            "   [copies > stock] throw OutOfStockException.<init>",
            " call PaymentService.collect",
            "  call CardGateway.charge",
            "   remote RestClient.uri POST /charges",
            " store OrderRepository.save orders",
            " event Shipping.on OrderPlaced",
            "  [present] call Order.ship");
  }

  @Test
  void modulesCarryTheirRolesEdgesAndLibraries() {
    Repo.Result throttle = new Repo(Repo.fixture("throttle")).analyze();

    assertThat(throttle.modules())
        .containsExactly(
            "core core []",
            "examples examples [policies]",
            "policies policies [core]",
            "throttle . []");
    assertThat(throttle.module("examples").role()).isEqualTo(SourceRole.EXAMPLE);
    assertThat(throttle.module("policies").libraries())
        .containsExactly(new Library("org.slf4j:slf4j-api", "2.0.17"));
    assertThat(throttle.module("core").sourceRoots()).containsExactly("core/src/main/java");
  }
}
