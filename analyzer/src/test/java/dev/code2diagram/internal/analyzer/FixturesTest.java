package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Library;
import dev.code2diagram.internal.model.Role;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixturesTest {
  @ParameterizedTest
  @ValueSource(strings = {"bookshop", "throttle"})
  void typesAndDependenciesAreExactlyThoseOfJavac(String name) throws IOException {
    Javac javac = Javac.compile(Repo.fixture(name));
    Repo.Result ours = new Repo(Repo.fixture(name)).analyze();

    assertThat(javac.errors).isEmpty();
    assertThat(ours.types()).containsExactlyInAnyOrderElementsOf(javac.types);
    assertThat(ours.dependencies())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(javac.dependencies());
    assertThat(ours.diagnostics()).isEmpty();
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
  void modulesCarryTheirRolesEdgesAndLibraries() {
    Repo.Result throttle = new Repo(Repo.fixture("throttle")).analyze();

    assertThat(throttle.modules())
        .containsExactly(
            "core core []",
            "examples examples [policies]",
            "policies policies [core]",
            "throttle . []");
    assertThat(throttle.module("examples").role()).isEqualTo(Role.EXAMPLE);
    assertThat(throttle.module("policies").libraries())
        .containsExactly(new Library("org.slf4j:slf4j-api", "2.0.17"));
    assertThat(throttle.module("core").sourceRoots()).containsExactly("core/src/main/java");
  }
}
