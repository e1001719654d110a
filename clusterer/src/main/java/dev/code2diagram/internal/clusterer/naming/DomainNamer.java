package dev.code2diagram.internal.clusterer.naming;

import dev.code2diagram.internal.clusterer.grouping.DomainCandidate;
import dev.code2diagram.internal.clusterer.grouping.Role;
import dev.code2diagram.internal.clusterer.parts.Part;
import dev.code2diagram.internal.model.Codebase;
import dev.code2diagram.internal.model.ReadmeDescription;
import dev.code2diagram.internal.model.Vocabulary;
import dev.code2diagram.internal.support.CommonWords;
import dev.code2diagram.internal.support.English;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each domain a distinct name of one idea, in the words of the repository's authors. */
public final class DomainNamer {
  /** A part with this fraction of a domain gives it its name, even if the domain has a role. */
  private static final double DOMINANT_SHARE = 0.6;

  /** A domain is the core if the root package makes up this fraction of it. */
  private static final double ROOT_SHARE = 0.25;

  private static final double MOST_OF_DOMAIN = 0.8;
  private static final int MOST_WORDS = 3;
  private static final int FEWEST_ALIKE = 3;
  private static final Set<String> NAMES_OF_ANY_FRONT_END =
      CommonWords.words(
          "web ui frontend front end client app webapp www src main js ts static assets");

  /** In "rest-orders", the first word only says how the part is reached. */
  private static final Set<String> PROTOCOLS = CommonWords.words("rest grpc");

  /** Folder names that people do not say as they write them. */
  private static final Map<String, String> SPOKEN =
      Map.of(
          "util",
          "Utilities",
          "utils",
          "Utilities",
          "lib",
          "Library",
          "cmd",
          "Command Line",
          "bin",
          "Command Line",
          "feature",
          "Features",
          "plugin",
          "Plugins",
          "impl",
          "Implementation",
          "internal",
          "Internals",
          "misc",
          "Utilities");

  private final Codebase codebase;
  private final Vocabulary vocabulary;

  public DomainNamer(Codebase codebase) {
    this.codebase = codebase;
    this.vocabulary = new Vocabulary(codebase);
  }

  /** Returns a name for each candidate, in the order of the candidates. */
  public List<String> of(List<DomainCandidate> candidates) {
    if (candidates.size() == 1) {
      return List.of(English.capitalized(codebase.name()));
    }
    List<String> plain = candidates.stream().map(this::name).toList();
    List<String> names = new ArrayList<>();
    for (int at = 0; at < candidates.size(); at++) {
      Part lead = candidates.get(at).lead();
      Part parent = lead.parent();
      String name = plain.get(at);
      if (Collections.frequency(plain, name) > 1
          && !lead.words.isEmpty()
          && !name(lead).equals(name)) {
        name = name(lead);
      } else if (Collections.frequency(plain, name) > 1
          && parent != null
          && !parent.words.isEmpty()
          && !parent.words.equals(lead.words)) {
        name = name(parent) + " " + name;
      } else if (Collections.frequency(plain, name) > 1 && lead.words.isEmpty()) {
        name = English.capitalized(codebase.name());
      }
      name = names.contains(name) ? name(lead) : name;
      String language = languageOf(lead);
      int namesake = names.indexOf(name);
      if (namesake >= 0 && !languageOf(candidates.get(namesake).lead()).equals(language)) {
        name += " (" + language + ")";
      }
      for (int copy = 0; names.contains(name); copy++) {
        name =
            plain.get(at)
                + " ("
                + (copy < lead.nodes.size() ? lead.nodes.get(copy).name() : copy)
                + ")";
      }
      names.add(name);
    }
    return names;
  }

  /**
   * Returns the name of a member that its domain's name does not cover, or else an empty string.
   */
  public String nameIfGuest(
      DomainCandidate.Member member, DomainCandidate domain, Role role, String domainName) {
    Part part = member.part();
    String name = name(part);
    List<String> domainWords =
        Words.lowerCase(domainName).stream().map(CommonWords::singular).toList();
    boolean fitsAnything =
        domain.lead().isCore()
            || domainName.equals("Core")
            || role == Role.SHARED
            || Words.key(domainName).equals(Words.key(codebase.name()));
    boolean isNamedAfterRole =
        role != Role.NONE
            && (domainName.equals(role.title) || Role.namedBy(Words.key(domainName)) == role);
    boolean isCovered =
        fitsAnything
            || (isNamedAfterRole ? member.role() == role : part.equals(domain.lead()))
            || member.isMinor()
            || domainWords.stream().allMatch(Words.key(name)::contains);
    return isCovered
            || !(part.isOfModules()
                || part.kind == Part.Kind.PACKAGE
                || part.kind == Part.Kind.LOOSE_TYPES)
        ? ""
        : name;
  }

  private String name(DomainCandidate candidate) {
    Part lead = candidate.lead();
    Role role = candidate.role();
    boolean leadDominates = lead.share >= DOMINANT_SHARE * candidate.share();
    boolean leadSpeaksForRole =
        candidate.members().get(0).role() == role
            && (role != Role.API || Role.namedBy(lead.lastWord()) != Role.COMMAND_LINE)
            && (role != Role.INTEGRATIONS
                || candidate.members().stream().filter(member -> member.role() == role).count() == 1
                || Role.namedBy(lead.lastWord()) == role);
    boolean isNamedAfterRole =
        candidate.parts().stream()
            .anyMatch(part -> String.join("", part.words).equals(Words.key(role.title)));
    boolean holdsTheRoot =
        candidate.parts().stream()
            .anyMatch(
                part ->
                    part.words.isEmpty()
                        && !part.isWiring()
                        && part.share >= ROOT_SHARE * candidate.share());
    if (holdsTheRoot
        && !lead.words.isEmpty()
        && !leadDominates
        && role != Role.FRONT_END
        && role != Role.SHARED) {
      return "Core";
    }
    Part parent = lead.parent();
    boolean isWholeFamily =
        parent != null
            && parent.kind == Part.Kind.FAMILY
            && candidate.parts().containsAll(parent.children());
    if (parent != null && isWholeFamily) {
      return name(parent);
    }
    if (role == Role.CALLED_SERVICES) {
      return candidate.members().stream().filter(member -> member.role() == role).count() > 1
          ? role.title
          : name(lead);
    } else if (role == Role.FRONT_END
        && (!leadDominates
            || NAMES_OF_ANY_FRONT_END.containsAll(lead.words)
            || isProject(lead.words))) {
      return role.title;
    } else if (role != Role.NONE && (isNamedAfterRole || !(leadDominates && leadSpeaksForRole))) {
      return nameOfRole(candidate, role);
    }
    String ending = lastWordOf(lead);
    List<Part> alike =
        candidate.parts().stream().filter(part -> lastWordOf(part).equals(ending)).toList();
    boolean hasCommonEnding =
        alike.size() > 1
            && alike.stream().mapToDouble(part -> part.share).sum()
                >= MOST_OF_DOMAIN * candidate.share();
    if (lead.share < MOST_OF_DOMAIN * candidate.share()
        && hasCommonEnding
        && !ending.isEmpty()
        && !CommonWords.FILLERS.contains(Words.key(ending))
        && !CommonWords.VAGUE.contains(Words.key(ending))) {
      return English.plural(ending);
    }
    // A domain that holds several services is not one of them.
    return leadDominates ? name(lead) : name(lead).replaceFirst("(?<=.) Service$", "");
  }

  /** Returns the last word of a part's name, or an empty string if that has only one. */
  private String lastWordOf(Part part) {
    String title = vocabulary.title(part.words);
    return title.contains(" ") ? title.substring(title.lastIndexOf(' ') + 1) : "";
  }

  /** The authors' word for a role is kept if it is the common one, such as "Data" for storage. */
  private String nameOfRole(DomainCandidate candidate, Role role) {
    return candidate.members().stream()
        .filter(
            member ->
                Role.namedBy(member.part().lastWord()) == role && member.part().words.size() == 1)
        .filter(
            member ->
                member
                    .part()
                    .lastWord()
                    .matches(
                        "common|shared|models?|domain|data|auth|metrics|contrib|plugins?|extensions"))
        .findFirst()
        .map(member -> name(member.part()))
        .orElse(role.title);
  }

  private String name(Part part) {
    List<String> words = part.words;
    if (words.isEmpty()) {
      return part.isWiring() ? "Startup" : part.nodes.get(0).isFileBased() ? "Core" : "Core API";
    } else if (isProject(words)) {
      return codebase.name().contains("-") ? codebase.name() : English.capitalized(codebase.name());
    } else if (words.equals(List.of("pkgs"))) {
      return Role.SHARED.title;
    } else if (words.equals(List.of("other"))) {
      return vocabulary.title(Words.lowerCase(part.nodes.get(0).name()));
    } else if (words.size() == 1 && SPOKEN.containsKey(words.get(0))) {
      return SPOKEN.getOrDefault(words.get(0), "");
    } else if (part.kind == Part.Kind.WORD
        && words.size() == 1
        && !CommonWords.LAYERS.contains(words.get(0))
        && part.nodes.stream().filter(node -> Words.key(node.name()).endsWith(words.get(0))).count()
            >= FEWEST_ALIKE) {
      // TypeSpec, FieldSpec and MethodSpec are the "Specs".
      return English.plural(vocabulary.title(words));
    }
    return asInReadme(words).orElseGet(() -> vocabulary.title(withoutFillers(words)));
  }

  private boolean isProject(List<String> words) {
    return String.join("", words).equals(Words.key(codebase.name()));
  }

  /**
   * Finds the words at the start of a README's term that has a hyphen, as in "Self-Service Portal".
   */
  private Optional<String> asInReadme(List<String> words) {
    Pattern start =
        Pattern.compile(
            "(?i)"
                + words.stream().map(Pattern::quote).collect(Collectors.joining("[ -]"))
                + "\\b");
    return codebase.definitions().stream()
        .map(ReadmeDescription::term)
        .filter(term -> term.contains(" "))
        .map(start::matcher)
        .filter(Matcher::lookingAt)
        .map(Matcher::group)
        .filter(name -> name.contains("-"))
        .findFirst();
  }

  /** "Billing Service" may go by "Billing", but "Config Service" is not "Config". */
  private static List<String> withoutFillers(List<String> words) {
    if (words.size() > 1
        && PROTOCOLS.contains(words.get(0))
        && !CommonWords.TECHNICAL.contains(words.get(1))
        && !CommonWords.LAYERS.contains(words.get(1))) {
      return withoutFillers(words.subList(1, words.size()));
    }
    List<String> rest =
        !words.isEmpty() && CommonWords.FILLERS.contains(words.get(words.size() - 1))
            ? words.subList(0, words.size() - 1)
            : words;
    boolean saysEnough =
        !rest.isEmpty()
            && !rest.contains("self")
            && !(rest.size() == 1 && rest.get(0).matches("config|admin|api|core|web"));
    return (saysEnough ? rest : words).stream().limit(MOST_WORDS).toList();
  }

  private static String languageOf(Part part) {
    return part.nodes.get(0).type().language().name();
  }
}
