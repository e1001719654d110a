package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Endpoint;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguagesTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root.resolve("repo"));
  }

  @Test
  void kotlinAndJavaBindBothWays() {
    Repo.Result result =
        repo.file("src/main/java/a/Shop.java", "package a; public class Shop { b.Cart cart; }")
            .file("src/main/java/a/Price.java", "package a; public class Price {}")
            .file(
                "src/main/kotlin/b/Cart.kt",
                """
                package b
                import a.Price as Cost
                data class Cart(val total: Cost, val item: Item)
                class Item
                """)
            .analyze();
    assertThat(result.dependencies())
        .containsExactlyInAnyOrder("a.Shop > b.Cart", "b.Cart > a.Price", "b.Cart > b.Item");
  }

  @Test
  void ktorRoutesNest() {
    repo.file(
        "src/main/kotlin/a/Routes.kt",
        """
        package a
        import io.ktor.server.application.*
        import io.ktor.server.routing.*
        fun Application.module() {
          routing {
            route("/orders") {
              get("/{id}") { println() }
            }
          }
        }
        """);
    assertThat(routes(repo.analyze())).containsExactly("GET /orders/{id}");
  }

  @Test
  void typeScriptFollowsInheritedPathsAndIndexFiles() {
    Repo.Result result =
        repo.file("package.json", "{\"name\": \"web\"}")
            .file("base.json", "{\"compilerOptions\": {\"paths\": {\"@/*\": [\"./src/*\"]}}}")
            .file("tsconfig.json", "{\"extends\": \"./base.json\"}")
            .file("src/cart/index.ts", "export class Cart {}")
            .file("src/tax.js", "module.exports = 1;")
            .file(
                "src/page.tsx",
                """
                import { Cart } from '@/cart';
                const tax = require('./tax');
                export const page = () => <p>{new Cart()}{tax}</p>;
                """)
            .analyze();
    assertThat(files(result))
        .containsExactly("src/page.tsx > src/cart/index.ts", "src/page.tsx > src/tax.js");
  }

  @Test
  void pythonFollowsRelativeImportsAndRouterPrefixes() {
    Repo.Result result =
        repo.file("pyproject.toml", "[project]\nname = \"shop\"\n")
            .file(
                "src/shop/orders.py",
                """
                from fastapi import APIRouter
                router = APIRouter(prefix="/orders")
                @router.get("/{id}")
                def one(id): return id
                """)
            .file(
                "src/shop/main.py",
                """
                from fastapi import FastAPI
                from .orders import router
                app = FastAPI()
                app.include_router(router, prefix="/api")
                """)
            .analyze();
    assertThat(files(result)).containsExactly("src/shop/main.py > src/shop/orders.py");
    assertThat(routes(result)).containsExactly("GET /api/orders/{id}");
  }

  @Test
  void goFindsTheFileThatDeclaresANameAndLeavesTestsOut() {
    Repo.Result result =
        repo.file("go.mod", "module example.com/shop\n")
            .file("cart/cart.go", "package cart\ntype Cart struct { first Item }\n")
            .file("cart/item.go", "package cart\ntype Item struct {}\n")
            .file("cart/cart_test.go", "package cart\nvar sample Cart\n")
            .file("main.go", "package main\nimport \"example.com/shop/cart\"\nvar c cart.Cart\n")
            .analyze();
    assertThat(files(result))
        .containsExactly("cart/cart.go > cart/item.go", "main.go > cart/cart.go");
  }

  @Test
  void rustFollowsUseTrees() {
    Repo.Result result =
        repo.file("Cargo.toml", "[package]\nname = \"shop\"\n")
            .file("src/lib.rs", "mod cart;\nmod goods;\n")
            .file("src/goods/mod.rs", "pub struct Item;\n")
            .file("src/cart.rs", "use crate::{goods::Item};\npub struct Cart { first: Item }\n")
            .analyze();
    assertThat(files(result))
        .contains("src/cart.rs > src/goods/mod.rs")
        .doesNotContain("src/cart.rs > src/lib.rs");
  }

  @Test
  void aBrokenFileIsNamedAndTheRestIsRead() {
    Repo.Result result =
        repo.file("pyproject.toml", "[project]\nname = \"shop\"\n")
            .file("shop/bad.py", "def (((:\n")
            .file("shop/good.py", "class Good: pass\n")
            .analyze();
    assertThat(result.diagnostics()).anyMatch(line -> line.contains("shop/bad.py"));
    assertThat(result.types()).anyMatch(id -> id.endsWith(".Good"));
  }

  private static List<String> routes(Repo.Result result) {
    return result.behaviour().endpoints().stream().map(Endpoint::route).toList();
  }

  private static List<String> files(Repo.Result result) {
    return result.codebase().dependencies().stream()
        .map(dependency -> dependency.file() + " > " + result.type(dependency.to()).file())
        .distinct()
        .sorted()
        .toList();
  }
}
