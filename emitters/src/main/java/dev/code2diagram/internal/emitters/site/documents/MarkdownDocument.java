package dev.code2diagram.internal.emitters.site.documents;

import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.gfm.strikethrough.StrikethroughExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.ReadLimitedText;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * A parsed Markdown file of the repository. Its HTML is not safe to show until it has passed
 * through {@link HtmlSanitizer}.
 */
public final class MarkdownDocument {
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(
              Parser.EXTENSIONS,
              List.of(
                  TablesExtension.create(),
                  StrikethroughExtension.create(),
                  FootnoteExtension.create()))
          .set(Parser.SPACE_IN_LINK_URLS, true)
          .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
          .set(TablesExtension.COLUMN_SPANS, false)
          .toImmutable();
  private static final Parser PARSER = Parser.builder(OPTIONS).build();
  private static final HtmlRenderer RENDERER = HtmlRenderer.builder(OPTIONS).build();
  private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\A---\\n(.{0,4000}?)\\n---\\n");

  /** Matches a line of attributes that only Jekyll understands, such as <code>{: .note }</code>. */
  private static final Pattern JEKYLL_ATTRIBUTES = Pattern.compile("(?m)^\\{:[^}\\n]*}[ \\t]*\\n");

  private static final Pattern TAG = Pattern.compile("</?+(?!!--)([\\w:-]*+)");
  private static final Pattern DECISION =
      Pattern.compile(
          "(?i)(.*/)?(adrs?|decisions?|[\\w-]*decision[-_]?(records?|log))/.*|(.*/)?adr[-_]?\\d[^/]*");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)\\W*(\\[!|(please )?(note|warning|important|attention|notice|disclaimer|click)\\b)");
  private static final Pattern APPEAL =
      Pattern.compile(
          "(?i)\\b(donat(e|ing|ions?)|sponsor(s|ing|ed)?|(give|leave) (it |us )?a star|join (us|our)|follow (us|me)|if you (like|enjoy|find)|pull requests are|contributions are|licensed under|feel free to)\\b");
  private static final Pattern LOGIN = Pattern.compile("(?i)\\b(user ?name|password|login) ?[:=]");
  private static final Pattern BARE_ADDRESS = Pattern.compile("https?://\\S++");
  private static final Pattern INTRODUCTION = Pattern.compile("(\\S++ ){1,4}is (an?|the) ");
  private static final String TAGLINE = "tagline";
  private static final String HEADINGS = "h1, h2, h3, h4, h5, h6";
  private static final int SHORTEST_PROSE_PARAGRAPH = 40;
  private static final int OPENING_LENGTH = 420;

  public final String file;
  public final String page;
  public final String title;
  final Element body;

  /**
   * The HTML ids in the generated page, keyed by the anchor that a link in the repository would
   * use.
   */
  final Map<String, String> anchors = new HashMap<>();

  private final Map<String, String> idsByHeading = new HashMap<>();
  private final String frontMatter;

  MarkdownDocument(String file, String page, String markdown) {
    this.file = file;
    this.page = page;
    Matcher front = FRONT_MATTER.matcher(markdown);
    boolean hasFront = front.find();
    frontMatter = hasFront ? front.group(1) : "";
    String text =
        JEKYLL_ATTRIBUTES
            .matcher(new ReadLimitedText(markdown.substring(hasFront ? front.end() : 0)))
            .replaceAll("");
    String html = RENDERER.render(PARSER.parse(BasedSequence.of(new ReadLimitedText(text))));
    // An unknown tag, whether <script> or the <T> of a generic type, is shown as plain text.
    String escaped =
        TAG.matcher(new ReadLimitedText(html)).replaceAll(MarkdownDocument::escapeIfUnknown);
    body = Jsoup.parseBodyFragment(escaped).body();
    Optional<String> stated = field("title");
    Optional<String> heading = takeTitle();
    title = heading.or(() -> stated).orElse(file);
    GitHubMarkdownExtensions.apply(body);
    nameAnchors();
  }

  private static String escapeIfUnknown(MatchResult tag) {
    return Matcher.quoteReplacement(
        HtmlSanitizer.knows(tag.group(1)) ? tag.group() : "&lt;" + tag.group().substring(1));
  }

  public boolean isDecision() {
    return DECISION.matcher(file).matches()
        && !file.matches("(?i).*/(readme|index|.*template)\\.\\w+");
  }

  /**
   * Returns the status of a decision record, such as "Accepted", or an empty string if it states
   * none.
   */
  public String status() {
    // A superseded record often still says "accepted" before it names its successor.
    Matcher status =
        Pattern.compile(
                "(?i)\\bstatus:? (?:accepted\\W+(?=superseded))?(proposed|accepted|rejected|deprecated|superseded|draft)")
            .matcher(frontMatter + " " + body.text());
    return status.find() ? English.capitalized(status.group(1)) : "";
  }

  /** Returns the first sentence of the document's prose, or an empty string if it has none. */
  public String summary() {
    return opening().stream()
        .limit(1)
        .map(paragraph -> English.firstSentence(paragraph.text()))
        .filter(text -> text.length() < OPENING_LENGTH)
        .findFirst()
        .orElse("");
  }

  /**
   * Returns the document's first few paragraphs of prose, skipping badges and logos and stopping at
   * the next heading.
   */
  List<Element> opening() {
    List<Element> blocks = new ArrayList<>();
    int length = 0;
    for (Element block : body.children().stream().map(MarkdownDocument::introductionIn).toList()) {
      Element next = block.nextElementSibling();
      String text = block.text();
      boolean isProse =
          block.is("p, blockquote:not(:has(li))")
              && !LOGIN.matcher(text).find()
              && lengthWithoutLinks(block)
                  >= (text.matches(".*\\p{IsHan}.*")
                      ? SHORTEST_PROSE_PARAGRAPH / 2
                      : SHORTEST_PROSE_PARAGRAPH);
      if (blocks.isEmpty() && block.hasClass(TAGLINE)) {
        blocks.add(block.clearAttributes());
        continue;
      }
      boolean leadsIn = text.endsWith(":") || text.endsWith("：");
      boolean hasList =
          next != null && next.is("ul, ol") && next.text().length() < 2 * OPENING_LENGTH;
      if (length >= OPENING_LENGTH
          || (!blocks.isEmpty() && (block.is(HEADINGS + ", pre") || (leadsIn && !hasList)))) {
        break;
      } else if (!blocks.isEmpty() && pointsElsewhere(block)) {
        break;
      } else if (isProse && leadsIn && !hasList && introduces(text)) {
        // The sentence that leads to a button or a command is of no use without it.
        return List.of(new Element("p").text(English.firstSentence(text)));
      } else if (isProse && !ASIDE.matcher(text).lookingAt() && (!leadsIn || hasList)) {
        blocks.add(block);
        length += text.length();
        if (next != null && leadsIn) {
          blocks.add(next);
          length += next.text().length();
        }
      }
    }
    return blocks;
  }

  /**
   * Tells whether a paragraph sends the reader away or asks a favour, and so ends the account of
   * the project.
   */
  private static boolean pointsElsewhere(Element block) {
    return block.is("p")
        && lengthWithoutLinks(block) >= SHORTEST_PROSE_PARAGRAPH
        && (APPEAL.matcher(block.text()).find()
            || block.select("a").stream()
                .anyMatch(link -> link.text().matches("(?i)here|this (link|page)")));
  }

  /**
   * Of a banner's logos and badges, only a tagline or paragraph that says what the project is
   * counts.
   */
  private static Element introductionIn(Element block) {
    if (block.is("h2[align], h3[align], h4[align]")
        && block.text().matches("(An?|The)( \\S++){3,}")) {
      return block.clone().tagName("p").clearAttributes().addClass(TAGLINE);
    } else if (!block.is("div")) {
      return block;
    }
    return block.select("p, div:not(:has(p, div, h1, h2, h3, ul, table))").stream()
        .filter(inner -> INTRODUCTION.matcher(inner.text()).lookingAt())
        .findFirst()
        .map(inner -> inner.clone().tagName("p").clearAttributes())
        .orElse(block);
  }

  private static boolean introduces(String text) {
    return INTRODUCTION.matcher(text).lookingAt() && English.firstSentence(text).endsWith(".");
  }

  private static int lengthWithoutLinks(Element block) {
    Element words = block.clone();
    words.select("a").remove();
    return BARE_ADDRESS.matcher(words.text()).replaceAll("").length();
  }

  Optional<String> idOfHeading(String text) {
    return Optional.ofNullable(idsByHeading.get(text));
  }

  private Optional<String> field(String name) {
    Matcher field =
        Pattern.compile("(?m)^" + name + ":\\s*[\"']?(.+?)[\"']?$").matcher(frontMatter);
    return field.find() ? Optional.of(field.group(1)) : Optional.empty();
  }

  /**
   * Removes the document's title heading and returns its text, since the page shows the title
   * itself.
   */
  private Optional<String> takeTitle() {
    Element first = body.selectFirst(HEADINGS);
    if (first == null
        || first.text().matches("(?i)(table of )?contents")
        || !(first.is("h1") || first.equals(body.firstElementChild()))) {
      return Optional.empty();
    }
    first.remove();
    return Optional.of(first.text()).filter(text -> !text.isBlank());
  }

  /**
   * Names the anchors as GitHub does, and maps each to a prefixed id that cannot clash with the ids
   * of the page's layout.
   */
  private void nameAnchors() {
    Set<String> ids = new HashSet<>();
    for (Element target : body.select(HEADINGS + ", a[name], [id]")) {
      String own = target.hasAttr("name") ? target.attr("name") : target.id();
      String slug =
          target.is(HEADINGS)
              ? target
                  .text()
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("[^\\p{L}\\p{N} _-]", "")
                  .replace(' ', '-')
              : own;
      String id = Words.unique("on-" + Words.slug(slug), ids);
      String anchor = slug;
      for (int copy = 1; anchors.containsKey(anchor); copy++) {
        anchor = slug + "-" + copy;
      }
      anchors.put(anchor, id);
      anchors.putIfAbsent(own.isEmpty() ? anchor : own, id);
      target.id(id);
      if (target.is(HEADINGS) && target.hasText()) {
        idsByHeading.putIfAbsent(target.text(), id);
      }
    }
  }
}
