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
  static final String HEADINGS = "h1, h2, h3, h4, h5, h6";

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

  /** Returns the sentence that says what the document is about, or an empty string. */
  public String summary() {
    String folder = file.substring(0, Math.max(0, file.lastIndexOf('/')));
    return new DocumentOpening(this, folder.substring(folder.lastIndexOf('/') + 1)).summary();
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
