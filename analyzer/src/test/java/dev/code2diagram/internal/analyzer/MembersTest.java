package dev.code2diagram.internal.analyzer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Dependency;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Member.Multiplicity;
import dev.code2diagram.internal.model.ModelJson;
import dev.code2diagram.internal.model.Stereotype;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the model records about fields, methods, annotations and comments. */
class MembersTest {
  @TempDir Path root;

  private Repo.Result analyze(String cart) {
    return new Repo(root)
        .type(
            "shop.Item",
            "public class Item extends Exception { static int N; static void make() {} }")
        .type("shop.Cart", "import java.util.*; " + cart)
        .analyze();
  }

  @Test
  void methodIdsUseSimpleErasedParameterTypes() {
    CodeType cart =
        analyze(
                "class Cart<T> { Cart(T first) {} void add(shop.Item item, int n, String... tags) {} <K> void put(Map.Entry<K, T> e, K keys[][]) {} }")
            .type("shop.Cart");
    assertThat(cart.members())
        .extracting(Member::id)
        .containsExactly(
            "shop.Cart#<init>(T)",
            "shop.Cart#add(Item,int,String[])",
            "shop.Cart#put(Entry,K[][])");
  }

  @Test
  void fieldsHoldTypesThroughCollectionsArraysAndOptional() {
    CodeType cart =
        analyze(
                "class Cart { Item one; Optional<Item> maybe; Map<String, List<Item>> many; Item[] array; Comparator<Item> none; }")
            .type("shop.Cart");
    assertThat(
            cart.members().stream()
                .map(field -> field.holds().stream().map(Member.Association::multiplicity).toList())
                .toList())
        .containsExactly(
            List.of(Multiplicity.ONE),
            List.of(Multiplicity.OPTIONAL),
            List.of(Multiplicity.MANY),
            List.of(Multiplicity.MANY),
            List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class Cart extends Item {}                   | EXTENDS
      class Cart extends ArrayList<Item> {}        | USES
      class Cart { List<Item> all; }               | FIELD
      class Cart { void f(Item i) {} }             | PARAMETER
      interface Cart { Item f(); }                 | RETURNS
      class Cart { void f() throws Item {} }       | THROWS
      class Cart { Object o = new Item() {}; }     | CREATES
      class Cart { Runnable r = Item::make; }      | CALLS
      class Cart { int n = Item.N; }               | ACCESSES
      class Cart { Object o = Item.class; }        | USES
      """)
  void aDependencyHasTheKindOfItsPlace(String source, Dependency.Kind kind) {
    assertThat(analyze(source).codebase().dependencies())
        .singleElement()
        .extracting(Dependency::kinds)
        .isEqualTo(List.of(kind));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /** First, e.g. this. Second. */                         | First, e.g. this.
      /** Holds {@link shop.Item}s in a {@code List<Item>}. */ | Holds Items in a List<Item>.
      /** <p>A <b>bold</b> &amp; {@link Item#make() new} one<p>Two */ | A bold & new one
      /** <script>alert(1)</script> stays. */                  | <script>alert(1)</script> stays.
      /** @author nobody */                                    | ''
      /** The Class Cart. */                                   | ''
      /** A basket Created by me on 2018/8/30. */              | A basket
      /* Not Javadoc. */                                        | ''
      """)
  void theSummaryIsTheFirstSentenceAsPlainText(String comment, String summary) {
    assertThat(analyze(comment + " @Deprecated class Cart {}").type("shop.Cart").summary())
        .isEqualTo(summary);
  }

  @Test
  void annotationsAreQualifiedAndTheirValuesLeftOut() {
    Repo.Result result =
        analyze(
            "import org.x.Service; \n/// In `Markdown`.\n@Service(password = \"hunter2\") @Deprecated class Cart {}");
    assertThat(result.type("shop.Cart"))
        .extracting(CodeType::annotations, CodeType::stereotype, CodeType::summary)
        .containsExactly(
            List.of("org.x.Service", "java.lang.Deprecated"), Stereotype.SERVICE, "In Markdown.");
    assertThat(new String(ModelJson.write(result.codebase()), UTF_8)).doesNotContain("hunter2");
  }

  @Test
  void aRuledHeadingIsNoSummary() {
    assertThat(analyze("/** ------ V2 */ class Cart {}").type("shop.Cart").summary()).isEmpty();
  }
}
