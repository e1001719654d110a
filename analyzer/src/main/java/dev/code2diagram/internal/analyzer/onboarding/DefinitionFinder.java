package dev.code2diagram.internal.analyzer.onboarding;

import dev.code2diagram.internal.analyzer.files.RepoPaths;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.DocumentQuote;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.CommonWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the places where the documents define a term. In a glossary, or under a heading such as
 * "Concepts", any term counts. Elsewhere it must be the name of a type, and the subject of a
 * sentence such as "A <b>Check</b> represents a service".
 */
final class DefinitionFinder {
  private static final int LONGEST_DEFINITION = 360;
  private static final int FEWEST_WORDS = 4;
  private static final String MARK = DocumentSection.EMPHASIS;

  private static final Pattern GLOSSARY =
      Pattern.compile(
          "(?i)glossary|terminology|vocabulary|ubiquitous[ _-]language|\\bkey terms|^terms$|术语|名词解释");
  private static final Pattern CONCEPTS =
      Pattern.compile(
          "(?i)concepts|(core|key|basic)[ _-]concept|building[ _-]blocks|(domain|data)[ _-]model\\b|\\bE-?R diagram|^(main |core )?(entities|components)$|概念");
  private static final Pattern TERM =
      Pattern.compile("\\p{L}[\\p{L}\\p{N}-]*+( [\\p{L}\\p{N}-]++){0,3}");
  private static final Pattern NO_TERM =
      Pattern.compile(
          "(?i)(overview|introduction|summary|examples?|notes?|warning|tip|important|usage|background|motivation|conclusion|references?|see also|next steps?|further reading|(table of )?contents|features|prerequisites|description|default|yes|no)"
              + "|(how|why|when|where|what|about|step|using|getting|creating|adding|the|a|an|to|for|if|in|with|use)\\b.*");
  private static final String ARTICLE = "(?:(?:An?|The|Each|Every) )?";
  private static final String DEFINING_VERB =
      " (?:(?:is|are) (?:an?|the|one)|represents?|stands for|refers? to|describes|defines|means) ";

  /** Matches "<b>Term</b>: text", and a term that stands alone above its text. */
  private static final Pattern LABELLED =
      Pattern.compile(
          MARK
              + "([^"
              + MARK
              + "]{2,60}?)(?:[:：.]"
              + MARK
              + "|"
              + MARK
              + "(?: ?[:：.–—]| --? |$))\\s*+(.*)");

  private static final Pattern UNMARKED_LABEL = Pattern.compile("`?([^:：`]{2,40})`?[:：] ?(.+)");
  private static final Pattern MARKED_SUBJECT =
      Pattern.compile(
          ARTICLE
              + "[`"
              + MARK
              + "]([^`"
              + MARK
              + "]{2,40})[`"
              + MARK
              + "]"
              + DEFINING_VERB
              + ".*");
  private static final Pattern QUESTION =
      Pattern.compile("(?i)what (?:is|are) (?:an? |the )?(.+?) ?\\??");

  /** Matches what is left of a template or of markup that was not understood. */
  private static final Pattern UNREADABLE =
      Pattern.compile("[{}|]|://|:\\w+:|\\]\\(|\\]\\[|^(!!!|:::|>>>|import )");

  /** How sure it is that a section defines terms, the surest first. */
  private enum Context {
    GLOSSARY,
    CONCEPTS,
    PROSE
  }

  private final Set<String> typeNames;
  private final Map<String, DocumentQuote> byTerm = new LinkedHashMap<>();

  private DefinitionFinder(Codebase codebase) {
    typeNames =
        codebase.types().stream()
            .filter(
                type -> type.domain() != null && type.topLevel() && type.kind() != TypeKind.FILE)
            .map(type -> CommonWords.singularKey(type.name()))
            .filter(name -> !name.equals(CommonWords.singularKey(codebase.name())))
            .collect(Collectors.toSet());
  }

  /** Returns the first definition of each term, those of a glossary first. */
  static List<DocumentQuote> of(List<DocumentSection> sections, Codebase codebase) {
    var finder = new DefinitionFinder(codebase);
    Map<Context, List<DocumentSection>> byContext =
        sections.stream()
            .collect(
                Collectors.groupingBy(
                    DefinitionFinder::contextOf, TreeMap::new, Collectors.toList()));
    byContext.forEach((context, own) -> own.forEach(section -> finder.read(section, context)));
    return List.copyOf(finder.byTerm.values());
  }

  static boolean isAboutTerms(String file) {
    return GLOSSARY.matcher(file).find() || CONCEPTS.matcher(file).find();
  }

  private static Context contextOf(DocumentSection section) {
    List<String> titles =
        Stream.concat(
                Stream.of(RepoPaths.name(section.file())),
                section.headings().stream().map(DefinitionFinder::cleaned))
            .toList();
    if (titles.stream().anyMatch(GLOSSARY.asPredicate())) {
      return Context.GLOSSARY;
    }
    return titles.stream().anyMatch(CONCEPTS.asPredicate()) ? Context.CONCEPTS : Context.PROSE;
  }

  private void read(DocumentSection section, Context context) {
    List<DocumentSection.Block> blocks = section.blocks();
    if (!blocks.isEmpty() && blocks.get(0).kind() == DocumentSection.Kind.PARAGRAPH) {
      readHeading(section, blocks.get(0), context);
    }
    // The lists below the heading of one concept tell of its details, and not of further concepts.
    boolean listsTerms =
        context == Context.GLOSSARY
            || (context == Context.CONCEPTS
                && section.headings().stream()
                    .skip(Math.max(0, section.headings().size() - 1))
                    .map(DefinitionFinder::cleaned)
                    .anyMatch(CONCEPTS.asPredicate()));
    for (int at = 0; at < blocks.size(); at++) {
      DocumentSection.Block block = blocks.get(at);
      if (block.kind() == DocumentSection.Kind.CODE || block.depth() > 1) {
        continue;
      }
      Matcher subject = MARKED_SUBJECT.matcher(block.text());
      // An option such as --config is no term, even if a type has its name.
      if (subject.matches()
          && !subject.group(1).startsWith("-")
          && (context != Context.PROSE || isTypeName(subject.group(1)))) {
        add(subject.group(1), block.plain(), section, block);
      } else if (listsTerms) {
        readLabel(section, at, context);
      }
    }
  }

  /** Reads a heading that is a term, with the paragraph below it. */
  private void readHeading(DocumentSection section, DocumentSection.Block first, Context context) {
    Matcher question = QUESTION.matcher(cleaned(section.heading()));
    String term = question.matches() ? question.group(1) : cleaned(section.heading());
    if (!TERM.matcher(term).matches()
        || isAboutTerms(term)
        || LABELLED.matcher(first.text()).matches()) {
      return;
    }
    String text = first.plain();
    String subject =
        "(?i)" + ARTICLE + "`?" + Pattern.quote(CommonWords.singular(term)) + "(?:e?s)?`?";
    boolean isDefinition =
        switch (context) {
          case GLOSSARY -> true;
          case CONCEPTS -> text.matches(subject + "[ 是].*|An? .*");
          case PROSE -> isTypeName(term) && text.matches(subject + DEFINING_VERB + ".*");
        };
    if (isDefinition) {
      add(term, text, section, first);
    }
  }

  /** Reads a term at the start of a block. Its text may be in the block below. */
  private void readLabel(DocumentSection section, int at, Context context) {
    DocumentSection.Block block = section.blocks().get(at);
    Matcher label = LABELLED.matcher(block.text());
    if (!label.matches()) {
      label = UNMARKED_LABEL.matcher(block.plain());
      boolean isEntry =
          block.kind() == DocumentSection.Kind.ROW
              || (block.kind() == DocumentSection.Kind.ITEM && context == Context.GLOSSARY);
      if (!isEntry || !label.matches()) {
        return;
      }
    }
    String text = label.group(2);
    if (text.isEmpty() && at + 1 < section.blocks().size()) {
      DocumentSection.Block next = section.blocks().get(at + 1);
      boolean isBelow =
          next.depth() > block.depth()
              || (next.kind() == DocumentSection.Kind.PARAGRAPH && next.depth() == block.depth());
      text =
          isBelow && next.kind() != DocumentSection.Kind.CODE && !next.text().startsWith(MARK)
              ? next.text()
              : "";
    }
    add(label.group(1), text.replace(MARK, "").replaceFirst("^: ", ""), section, block);
  }

  private void add(
      String written, String paragraph, DocumentSection section, DocumentSection.Block block) {
    String term = cleaned(written);
    String text = Sentences.opening(paragraph, LONGEST_DEFINITION);
    boolean saysEnough =
        text.split(" ", -1).length >= FEWEST_WORDS
            || text.matches(".*\\p{IsHan}{" + FEWEST_WORDS + "}.*");
    if (saysEnough
        && TERM.matcher(term).matches()
        && !NO_TERM.matcher(term).matches()
        && !UNREADABLE.matcher(text.replaceAll("`[^`]*+`", "")).find()) {
      byTerm.putIfAbsent(
          CommonWords.singularKey(term),
          new DocumentQuote(term, text, section.file(), block.line()));
    }
  }

  /** Removes the number, the marks and the remark in brackets from a heading or a label. */
  private static String cleaned(String title) {
    return title.replace("`", "").replaceAll("^[^\\p{L}]++|\\s*[(（].*|[:：]$", "").strip();
  }

  /** A word in capitals is a placeholder of some syntax, even if a type has its name. */
  private boolean isTypeName(String term) {
    return typeNames.contains(CommonWords.singularKey(term)) && !term.matches("[A-Z_]{4,}");
  }
}
