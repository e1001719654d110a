package dev.code2diagram.internal.emitters.site.documents;

import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * Finds the paragraphs with which a README says what its project is. Only the top of the document
 * and the sections that introduce the project are read, so there may be none.
 */
final class DocumentOpening {
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)\\W*(\\[!|(please )?(note|warning|important|attention|notice|disclaimer|click)\\b)");
  private static final Pattern APPEAL =
      Pattern.compile(
          "(?i)\\b(donat(e|ing|ions?)|sponsor(s|ing|ed)?|(give|leave) (it |us )?a star|join (us|our)|follow (us|me)|if you (like|enjoy|find)|pull requests are|contributions are|licensed under|feel free to|star (us|this|the))\\b|[给点求].{0,12}star");
  private static final Pattern LOGIN = Pattern.compile("(?i)\\b(user ?name|password|login) ?[:=]");
  private static final Pattern BARE_ADDRESS = Pattern.compile("https?://\\S++");
  private static final Pattern INTRODUCTION = Pattern.compile("(\\S++ ){1,4}is (an?|the) ");

  private static final Pattern TAGLINE = Pattern.compile("(An?|The)( \\S++){3,}");
  private static final Pattern INTRODUCTORY_HEADING =
      Pattern.compile(
          "(?i)\\P{L}*+((about|what is|what's|welcome)\\b.*|(project )?(intro(duction)?|overview|description|summary)\\W*|.{0,4}(简介|介绍|概述))");
  private static final int SHORTEST_PROSE_PARAGRAPH = 40;
  private static final int OPENING_LENGTH = 420;

  /** The subject of a sentence lies within this many characters of its start. */
  private static final int REACH_OF_A_SUBJECT = 40;

  private final MarkdownDocument document;
  private final List<String> names;

  /** The subject is the name of the project or folder that the document is about. */
  DocumentOpening(MarkdownDocument document, String subject) {
    this.document = document;
    this.names =
        Stream.of(subject, document.title)
            .map(DocumentOpening::key)
            .filter(name -> !name.isEmpty())
            .toList();
  }

  /**
   * Returns the first sentence of the opening, or an empty string if there is none. A document that
   * is no README has a single subject, so the prose of any section may stand for it.
   */
  String summary() {
    boolean isReadme = document.file.matches("(?i)(.*/)?readme\\.\\w+");
    return (isReadme
            ? blocks().stream()
            : content().filter(block -> isProse(block) && isCandidate(block)))
        .limit(1)
        .map(paragraph -> English.firstSentence(paragraph.text()))
        .filter(text -> text.length() < OPENING_LENGTH)
        .findFirst()
        .orElse("");
  }

  /** Returns the paragraph that says what the project is, and the few that continue it. */
  List<Element> blocks() {
    boolean isIntroductory = true;
    boolean followsHeading = true;
    boolean hasBegun = false;
    Element firstWords = null;
    for (Element block : content().toList()) {
      String text = block.text();
      if (block.is(MarkdownDocument.HEADINGS)) {
        if (firstWords != null && !isInBanner(block)) {
          break;
        } else if (firstWords == null
            && (!hasBegun || isInBanner(block))
            && TAGLINE.matcher(text).matches()) {
          firstWords = block;
        } else if (!isInBanner(block)) {
          isIntroductory =
              names.contains(key(text)) || INTRODUCTORY_HEADING.matcher(text).matches();
          followsHeading = true;
        }
      } else if (isCandidate(block)) {
        boolean isAppeal = APPEAL.matcher(English.firstSentence(text)).find();
        if (!isAppeal && (isIntroductory || !hasBegun) && saysWhatItIs(text)) {
          return continued(firstWords != null && isProse(firstWords) ? firstWords : block);
        } else if (!isAppeal && isIntroductory && followsHeading && firstWords == null) {
          firstWords = block;
        }
        followsHeading = false;
      }
      // Headings that come before any prose, list or command are titles, and open no section yet.
      hasBegun |= isProse(block) || block.is("ul, ol, pre");
    }
    return firstWords == null ? List.of() : continued(firstWords);
  }

  private Stream<Element> content() {
    return document.body.children().stream().flatMap(DocumentOpening::unwrapped);
  }

  private static boolean isInBanner(Element heading) {
    return !heading.hasText() || heading.closest("[align=center]") != null;
  }

  private boolean saysWhatItIs(String text) {
    String start = key(text.substring(0, Math.min(text.length(), REACH_OF_A_SUBJECT)));
    return INTRODUCTION.matcher(text).lookingAt()
        || text.matches("An? .*")
        || names.stream().anyMatch(start::contains);
  }

  /** A short line counts if it is a phrase of several words without links, as a tagline is. */
  private static boolean isCandidate(Element block) {
    String text = block.text();
    boolean isTagline =
        block.is("p")
            && lengthWithoutLinks(block) == text.length()
            && text.matches("[^\\s:|]++( [^\\s:|]++){3,}");
    return (isProse(block) || isTagline)
        && !ASIDE.matcher(text).lookingAt()
        && (!leadsIn(block) || listAfter(block).isPresent() || introduces(text));
  }

  private static List<Element> continued(Element first) {
    if (leadsIn(first) && listAfter(first).isEmpty()) {
      // The sentence that leads to a button or a command is of no use without it.
      return List.of(new Element("p").text(English.firstSentence(first.text())));
    }
    List<Element> blocks = new ArrayList<>();
    blocks.add(first.is("blockquote") ? first : first.clone().tagName("p").clearAttributes());
    listAfter(first).ifPresent(blocks::add);
    for (Element block : first.nextElementSiblings()) {
      if (blocks.stream().mapToInt(taken -> taken.text().length()).sum() >= OPENING_LENGTH
          || block.is(MarkdownDocument.HEADINGS + ", pre")
          || (leadsIn(block) && listAfter(block).isEmpty())
          || pointsElsewhere(block)) {
        break;
      } else if (isProse(block) && !ASIDE.matcher(block.text()).lookingAt()) {
        blocks.add(block);
        listAfter(block).ifPresent(blocks::add);
      }
    }
    return blocks;
  }

  /** Returns the paragraphs and headings inside a banner, or else the block itself. */
  private static Stream<Element> unwrapped(Element block) {
    if (!block.is("div")) {
      return Stream.of(block);
    }
    return block.children().stream()
            .noneMatch(child -> child.is("p, div, ul, table, " + MarkdownDocument.HEADINGS))
        ? Stream.of(block.clone().tagName("p"))
        : block.children().stream().flatMap(DocumentOpening::unwrapped);
  }

  private static boolean isProse(Element block) {
    String text = block.text();
    return block.is("p, blockquote:not(:has(li))")
        && !LOGIN.matcher(text).find()
        && lengthWithoutLinks(block)
            >= (text.matches(".*\\p{IsHan}.*")
                ? SHORTEST_PROSE_PARAGRAPH / 2
                : SHORTEST_PROSE_PARAGRAPH);
  }

  private static boolean leadsIn(Element block) {
    return block.text().endsWith(":") || block.text().endsWith("：");
  }

  /** Returns the short list that a paragraph announces. */
  private static Optional<Element> listAfter(Element block) {
    return Optional.ofNullable(block.nextElementSibling())
        .filter(
            next ->
                leadsIn(block) && next.is("ul, ol") && next.text().length() < 2 * OPENING_LENGTH);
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

  private static boolean introduces(String text) {
    return INTRODUCTION.matcher(text).lookingAt() && English.firstSentence(text).endsWith(".");
  }

  private static int lengthWithoutLinks(Element block) {
    Element words = block.clone();
    words.select("a").remove();
    return BARE_ADDRESS.matcher(words.text()).replaceAll("").length();
  }

  private static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
