package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Call;
import dev.code2diagram.internal.model.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each call binds to the method that javac picks. */
class CallsTest {
  private static final String LIBRARY =
      """
      import java.util.*;
      import java.util.function.*;
      public class Item implements Comparable<Item> {
        public int total() { return 0; }
        public Item next() { return this; }
        public int compareTo(Item other) { return 0; }
        public static void f(int i) {} public static void f(long l) {} public static void f(Integer i) {} public static void f(Object o) {}
        public static void f(CharSequence s) {} public static void f(String s, Object... rest) {} public static void f(Item[] items) {}
        public static void g(Runnable r) {} public static void g(Supplier<Item> s) {} public static void g(BiConsumer<Item, Item> c) {}
        public static <T> T same(T t) { return t; }
        public static class Sub extends Item { public Sub next() { return this; } public int own() { return 0; } }
        public static class Box<T extends Item> { public T value; public T get() { return value; } public <R> R map(Function<? super T, ? extends R> f) { return null; } }
        public record Pair<A>(A first, Item second) {}
        public enum Kind { ONE; public int code() { return 1; } }
      }""";

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f('c');\nf(1L);\nf(Integer.valueOf(1));\nf(1.0);\nf(\"s\");\nf(\"s\", 1);\nf(new Sub[0]);\nf(1 + 2L);\nf(1 + \"s\");\nf(true ? 1 : 'c');",
        "g(() -> {});\ng(() -> item);\ng(() -> item.next());\ng((a, b) -> b.total());",
        "var sub = new Sub();\nsub.next().own();\n((Item) sub).next();\nfor (var each : items) each.total();",
        "items.get(0).total();\nMap<String, List<Sub>> all = null;\nall.values().iterator().next().get(0).own();\nall.forEach((k, v) -> v.get(0).own());",
        "items.stream().map(i -> new Sub())\n.filter(s -> s.own() > 0)\n.map(Sub::next).findFirst().orElseThrow().own();",
        "items.stream().collect(Collectors.groupingBy(i -> i.next()))\n.keySet().forEach(k -> k.total());\nitems.sort(Comparator.comparing(i -> i.total()));",
        "Box<? extends Sub> box = null;\nbox.get().own();\nBox<?> any = box;\nany.value.total();\nbox.map(s -> s.next())\n.own();\nsame(new Sub()).own();",
        "Object o = item;\nif (!(o instanceof Sub sub)) return;\nsub.own();",
        "new Pair<>(new Sub(), item).first().own();\nKind.valueOf(\"ONE\").code();\nKind.values()[0].code();",
        "new Sub() { int f() { return own()\n+ super.total(); } }.next();\nclass Local extends Sub {}\nnew Local().own();",
        "(switch (item.total()) { case 1 -> new Sub(); default -> { yield new Sub(); } })\n.own();\ntry { item.next(); } catch (RuntimeException e) { f(e); }",
      })
  void callsBindAsJavacBindsThem(String body) throws IOException {
    Repo repo =
        new Repo(root)
            .type("a.Item", LIBRARY)
            .type(
                "b.User",
                "import a.*; import static a.Item.*; import java.util.*; import java.util.stream.*; class User { Item item; List<Item> items; void run() {\n"
                    + body
                    + "} }");
    Javac javac = Javac.compile(root);
    assertThat(javac.errors).isEmpty();
    assertThat(repo.analyze().calls())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(javac.calls);
  }

  @Property(tries = 25, seed = "20261220")
  void randomOverloadsResolveAsJavacResolvesThem(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<String> types =
        List.of(
            "int",
            "long",
            "double",
            "char",
            "Integer",
            "Object",
            "Number",
            "String",
            "CharSequence",
            "A",
            "B",
            "int[]");
    List<String> values =
        List.of(
            "1",
            "1L",
            "1f",
            "'c'",
            "Integer.valueOf(1)",
            "\"s\"",
            "new A()",
            "new B()",
            "new int[0]",
            "(byte) 1",
            "true");
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    String methods =
        Stream.generate(() -> any.apply(types) + " a, " + any.apply(types))
            .limit(14)
            .distinct()
            .map(parameters -> "void f(" + parameters + " b) {}\n")
            .collect(Collectors.joining());
    String calls =
        Stream.generate(() -> "f(" + any.apply(values) + ", " + any.apply(values) + ");\n")
            .limit(30)
            .collect(Collectors.joining());
    Path folder = Files.createTempDirectory(Path.of("target"), "overloads");
    Repo repo =
        new Repo(folder)
            .type(
                "p.A",
                "class B extends A {} class A { void f(Object... all) {}\n"
                    + methods
                    + "void run() {\n"
                    + calls
                    + "} }");

    Javac javac = Javac.compile(folder);
    // javac rejects the ambiguous calls.
    List<String> expected =
        javac.calls.stream()
            .filter(
                call ->
                    javac.errors.stream()
                        .noneMatch(
                            error ->
                                error.contains(
                                    "A.java"
                                        + call.substring(call.indexOf(':'), call.indexOf(' '))
                                        + ":")))
            .toList();
    assertThat(repo.analyze().calls()).isNotEmpty().containsAll(expected);
  }

  @Test
  void anUnknownReceiverOrArgumentStaysUnknownAndIsCounted() {
    Repo.Result result =
        new Repo(root)
            .type("a.Item", LIBRARY)
            .type(
                "b.User",
                "import org.lib.Client; class User { void run(Client c) { c.get().total(); a.Item.f(c.get()); } }")
            .analyze();
    assertThat(result.calls()).isEmpty();
    assertThat(result.codebase().coverage().calls()).isEqualTo(new Coverage.Calls(0, 2, 2));
  }

  @Test
  void chainsGoOnThroughWhatLombokGenerates() {
    Repo.Result result =
        new Repo(root)
            .type("a.Item", LIBRARY)
            .type(
                "a.Order",
                "import lombok.*; @Data @Builder public class Order { private Item item; private boolean paid; @Singular java.util.List<Item> extras; }")
            .type(
                "a.Service",
                """
            import lombok.*; import lombok.extern.slf4j.Slf4j;
            @Slf4j @RequiredArgsConstructor class Service {
              private final Order last;
              void run() { val order = Order.builder().paid(last.isPaid()).extra(null).build(); order.getItem().total(); log.info("x"); new Service(order); }
            }""")
            .analyze();
    assertThat(result.behaviour().calls())
        .extracting(Call::to)
        .contains(
            "a.Order.OrderBuilder#extra(Item)",
            "a.Order#isPaid()",
            "a.Item#total()",
            "a.Service#<init>(Order)");
    assertThat(result.type("a.Service").outsidePackages()).contains("org.slf4j");
    assertThat(result.codebase().coverage().calls().unknown()).isZero();
  }
}
