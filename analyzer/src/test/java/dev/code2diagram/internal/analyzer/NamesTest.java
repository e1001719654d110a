package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java's scoping rules, with javac as the judge wherever the sources compile. */
class NamesTest {
  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root);
  }

  private List<String> agreedWithJavac() throws IOException {
    Javac javac = Javac.compile(root);
    assertThat(javac.errors).isEmpty();
    List<String> ours = repo.analyze().dependencies();
    assertThat(ours).containsExactlyInAnyOrderElementsOf(javac.dependencies());
    return ours;
  }

  @Test
  void namedImportsShadowThePackageWhichShadowsWildcards() throws IOException {
    repo.type("a.X", "public class X {}")
        .type("a.Y", "public class Y {}")
        .type("a.Z", "public class Z {}")
        .type("a.String", "class String {}")
        .type("b.X", "public class X {}")
        .type("c.X", "public class X {}")
        .type("c.Y", "public class Y {}")
        .type("c.User", "import a.*; import b.X; class User { X x; Y y; Z z; String s; }");
    assertThat(agreedWithJavac()).containsExactly("c.User > a.Z", "c.User > b.X", "c.User > c.Y");
  }

  @Test
  void staticImportsResolveInARing() throws IOException {
    repo.type(
            "a.A",
            "import static b.B.*; public class A { public static class InA {} public static int one() { return TWO; } InB b; }")
        .type(
            "b.B",
            "import static c.C.*; public class B { public static class InB {} public static final int TWO = three(); }")
        .type(
            "c.C",
            "import static a.A.*; import static a.A.InA; public class C extends InA { public static int three() { return one(); } }");
    assertThat(agreedWithJavac())
        .contains("a.A > b.B", "a.A > b.B.InB", "b.B > c.C", "c.C > a.A", "c.C > a.A.InA");
  }

  @Test
  void inheritedMemberTypesShadowImportsAndThePackage() throws IOException {
    repo.type(
            "a.Base",
            "public class Base { public static class Node {} private static class Secret {} static class Local {} }")
        .type("b.Node", "class Node {}")
        .type("b.Secret", "class Secret {}")
        .type("b.Local", "class Local {}")
        .type("b.Entry", "class Entry {}")
        .type("b.Sub", "class Sub extends a.Base { Node node; Secret secret; Local local; }")
        .type(
            "b.Outside",
            "class Outside { Sub.Node node; Object o = new a.Base() { Node inAnonymous; }; }")
        .type(
            "b.Table",
            "abstract class Table extends java.util.AbstractMap<String, String> { Entry<String, String> first; }");
    assertThat(agreedWithJavac())
        .contains("b.Sub > a.Base.Node", "b.Sub > b.Secret", "b.Sub > b.Local")
        .doesNotContain("b.Table > b.Entry", "b.Outside > b.Node");
  }

  @Test
  void typeParametersLocalsAndFieldsShadowTypes() throws IOException {
    for (String name :
        List.of("T", "Local", "Field", "Param", "Lambda", "Caught", "Matched", "Later")) {
      repo.type(
          "a." + name,
          "class "
              + name
              + " { static int length() { return 0; } static String getMessage() { return null; } }");
    }
    repo.type(
        "a.User",
        """
        class User<T> {
          T value;
          String Field;
          int run(String Param, Object o) {
            class Local {}
            Local local = new Local();
            java.util.function.ToIntFunction<String> f = Lambda -> Lambda.length();
            try { run(null, null); } catch (RuntimeException Caught) { Caught.getMessage(); }
            if (!(o instanceof String Matched)) { return 0; }
            int before = Later.length();
            String Later = "";
            java.util.function.IntSupplier s = Param::length;
            return Field.length() + Param.length() + Matched.length() + Later.length();
          }
        }""");
    assertThat(agreedWithJavac()).containsExactly("a.User > a.Later");
  }

  @Test
  void aPatternVariableEndsWhereItsMatchIsInDoubt() throws IOException {
    repo.type("a.S", "class S { static int length() { return 0; } }")
        .type(
            "a.Inside",
            "class Inside { boolean f(Object o) { return o instanceof String S && S.length() > 0; } }")
        .type(
            "a.After",
            "class After { int f(Object o) { if (o instanceof String S) { S.length(); } return S.length(); } }");
    assertThat(agreedWithJavac()).containsExactly("a.After > a.S");
  }

  @Test
  void membersOfTheClassShadowStaticImports() throws IOException {
    repo.type(
            "a.Tools",
            "public class Tools { public static int size() { return 0; } public static int modCount; }")
        .type(
            "b.Numbers",
            "import static a.Tools.*; class Numbers extends java.util.ArrayList<Integer> { int f() { return size() + modCount; } }");
    assertThat(agreedWithJavac()).isEmpty();
  }

  @Test
  void aConstantAloneIsADependency() throws IOException {
    repo.type("a.Limits", "public class Limits { public static final int MAX = 3; }")
        .type("b.Qualified", "class Qualified { int n = a.Limits.MAX; }")
        .type("b.Imported", "import static a.Limits.MAX; class Imported { int n = MAX; }");
    assertThat(agreedWithJavac())
        .containsExactly("b.Imported > a.Limits", "b.Qualified > a.Limits");
  }

  @Test
  void librariesUnusedImportsCommentsAndStringsAreNoDependency() {
    repo.type("a.Logger", "public class Logger {}")
        .type("b.Unused", "public class Unused {}")
        .type("b.List", "public class List {}")
        .type(
            "a.User",
            """
            import org.slf4j.Logger;
            import b.Unused;
            import java.util.*;
            /** See {@link Unused}. */
            class User { Logger log; List<String> names; String text = "Unused"; /* Unused */ }""");
    Repo.Result result = repo.analyze();
    assertThat(result.dependencies()).isEmpty();
    assertThat(result.type("a.User").outsidePackages()).containsExactly("java.util", "org.slf4j");
  }

  @Test
  void aNameInSeveralModulesBindsToTheOwnThenToADependency() {
    repo.pom("one", "one", "")
        .pom("two", "two", "")
        .pom("mid", "mid", Repo.needs("two"))
        .pom("app", "app", Repo.needs("mid"))
        .type("one/src/main/java", "p.Same", "public class Same { public static class In {} }")
        .plain("two/src/main/java", "p.Same")
        .type("one/src/main/java", "p.Own", "class Own { Same.In in; }")
        .type("app/src/main/java", "q.App", "import p.Same; class App { Same same; }");
    Repo.Result result = repo.analyze();
    assertThat(result.types()).contains("p.Same@one", "p.Same@two", "p.Same.In@one");
    assertThat(result.dependencies())
        .containsExactly("p.Own > p.Same.In@one", "q.App > p.Same@two");
  }

  @Test
  void anUnrelatedModuleDoesNotCaptureALibrarysName() {
    repo.pom("one", "one", "")
        .pom("two", "two", "")
        .plain("one/src/main/java", "p.Mapper")
        .plain("one/src/main/java", "p.Process")
        .type(
            "two/src/main/java",
            "p.User",
            "import org.mapstruct.*; @Mapper class User { Process process; }");
    assertThat(repo.analyze().dependencies()).isEmpty();
  }

  @Test
  void aDeclaredLibraryBeatsItsCopyInAnUnrelatedModule() {
    repo.pom("one", "one", "")
        .pom("two", "two", Repo.needs("lang").replace(">g<", ">org.lib<"))
        .plain("one/src/main/java", "org.lib.text.Strings")
        .type(
            "two/src/main/java",
            "p.User",
            "import org.lib.text.Strings; class User { Strings s; }");
    assertThat(repo.analyze().dependencies()).isEmpty();
  }

  @Test
  void cyclicInheritanceEnds() {
    repo.type("a.A", "class A extends B { Missing m; }")
        .type("a.B", "class B extends A.Inner {}")
        .type("a.C", "class C extends C {}");
    assertThat(repo.analyze().dependencies()).containsExactly("a.A > a.B", "a.B > a.A");
  }

  @Test
  void aNameThatNothingExplainsIsReported() {
    repo.type("a.User", "class User {\n QUser generated; }");
    assertThat(repo.analyze().diagnostics())
        .singleElement()
        .asString()
        .startsWith("info src/main/java/a/User.java:2 no source for QUser");
  }

  @Property(tries = 40, seed = "20261220")
  void fieldsOfRandomProgramsBindAsJavacBindsThem(@ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "program");
    var random = new Repo(folder);
    RandomProgram.write(random, new Random(seed));
    Map<String, String> expected = Javac.compile(folder).fieldTypes;

    Map<String, String> ours = new TreeMap<>();
    random
        .analyze()
        .codebase()
        .types()
        .forEach(
            type ->
                type.members()
                    .forEach(
                        field -> field.holds().forEach(held -> ours.put(field.id(), held.type()))));
    assertThat(ours).isNotEmpty().containsAllEntriesOf(expected);
  }
}
