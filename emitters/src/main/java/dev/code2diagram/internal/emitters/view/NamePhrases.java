package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.model.LanguageTraits;
import dev.code2diagram.internal.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names of methods and types as English. */
public final class NamePhrases {
  /** Verbs that say little about which operation is meant. */
  private static final Set<String> EVERYDAY_VERBS =
      words(
          """
          add build check close configure create delete do execute fetch find get handle
          initialize list load make post process put read remove retrieve run save set setup show
          update validate verify
          """);

  /** Other verbs that start the names of methods, without those that are more often nouns there. */
  private static final Set<String> OTHER_VERBS =
      words(
          """
          accept acknowledge acquire activate allocate analyze append apply approve archive assemble assign attach
          audit authenticate authorize bind book borrow broadcast calculate cancel change charge
          choose clean clear clone collect commit compare compile compute confirm connect consume
          convert copy crawl deactivate decline decode decrease decrypt deliver deploy deserialize
          destroy detect determine disable discover dispatch download drain drop edit emit enable
          encode encrypt enqueue ensure evaluate evict expire export extract fill filter finalize
          finish flush follow format generate grant import increase increment inject insert
          inspect install invalidate invite invoke join leave lint listen mark match merge migrate
          modify monitor mount move normalize notify open parse pause pay perform persist place poll
          populate prepare print provide prune publish pull purge push query receive record
          recycle redirect refresh refund register reject reload rename render renew replace
          request reserve reset resolve respond restore resume retry revert revoke rotate scan
          schedule search select send serialize serve ship sort split start stop store submit
          subscribe suspend sync synchronize toggle track transfer transform translate trigger
          unlock unregister unsubscribe upload upsert view visit wait walk watch withdraw wrap
          write
          """);

  /** Words after which an article would be wrong. */
  private static final Set<String> NO_ARTICLE =
      words(
          """
          a about after all an and any as async at before by code complete content current data
          done down each for from health if in info internal into it maintenance many me metadata my next now of off on
          one or out own self stock sync text the this to up with without
          """);

  /** Matches the last word of a type's name if it states the type's job and not its subject. */
  private static final Pattern JOB =
      Pattern.compile(
          "server|controller|resource|endpoint|handler|service|servlet|routes?|router|api|rest|web|http|grpc"
              + "|impl|views?|set|listener|consumer|job|task|command|cmd|facade|builder|worker|base|v\\d+|kt");

  private static final Pattern PREPOSITION = Pattern.compile("by|for|from|in|of|to|with");

  private static final Pattern UNDOING =
      Pattern.compile(
          "delete|deletion|del|rm|remove|destroy|purge|prune|clear|drop|erase|unregister|revoke|cleanup");

  private static final Pattern RETURNS_ITS_OBJECT =
      Pattern.compile(
          "(create|find|get|load|fetch|borrow|acquire|reserve|place|publish|build|generate|schedule)(one)?");
  private static final Pattern NO_THING =
      Pattern.compile(
          ".*(Result|Response|Status|Dto|DTO|Future|Optional|List|Self)|Boolean|Integer|Long|String|Object|Void|.");

  private NamePhrases() {}

  /** Tells whether a name speaks of deleting something. */
  static boolean undoes(String name) {
    return Words.lowerCase(name).stream().anyMatch(UNDOING.asMatchPredicate());
  }

  static boolean isVerb(String word) {
    return EVERYDAY_VERBS.contains(word) || OTHER_VERBS.contains(word);
  }

  /** Tells whether a word, or the stem of one, is a verb such as "get" or "create". */
  static boolean isEverydayVerb(String word) {
    return EVERYDAY_VERBS.contains(word) || EVERYDAY_VERBS.contains(word + "e");
  }

  /**
   * Returns what a method does, such as "create an order" for {@code createOrder}, or an empty
   * string if its name does not start with a verb.
   */
  static String action(String method) {
    List<String> words = new ArrayList<>(readable(method));
    if (words.size() > 1 && words.get(0).equals("do")) {
      words.remove(0);
    }
    if (words.size() > 1 && words.get(0).equals("gen")) {
      words.set(0, "generate");
    }
    if (words.size() > 2 && words.get(words.size() - 1).matches("helper|impl|inner|internal")) {
      words.remove(words.size() - 1);
    }
    if (words.isEmpty() || !isVerb(words.get(0))) {
      return "";
    }
    return (words.get(0).replace("setup", "set up")
            + " "
            + withArticle(words.subList(1, words.size())))
        .strip();
  }

  /** Does the same, and completes a bare verb such as "reserve" with the thing that it returns. */
  public static String action(String method, String result) {
    Matcher verb = RETURNS_ITS_OBJECT.matcher(Words.key(method));
    boolean isThing = result.matches("\\p{Lu}\\p{Alpha}++") && !NO_THING.matcher(result).matches();
    return verb.matches() && isThing
        ? verb.group(1) + " " + withArticle(readable(result))
        : action(method);
  }

  /** Returns the words of a name, in lower case except for abbreviations such as HTTP. */
  static List<String> readable(String name) {
    boolean isAllCapitals = name.equals(name.toUpperCase(Locale.ROOT));
    return Words.of(name).stream()
        .map(
            word ->
                !isAllCapitals && word.matches("[A-Z\\d]{2,}")
                    ? word
                    : word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Joins the words of a noun phrase, with "a" or "an" before it if it is plainly singular. */
  static String withArticle(List<String> words) {
    if (words.size() > 1
        && PREPOSITION.matcher(words.get(0)).matches()
        && !words.get(0).equals("by")) {
      return words.get(0) + " " + withArticle(words.subList(1, words.size()));
    }
    String phrase = String.join(" ", words);
    int end = 0;
    while (end < words.size() && !NO_ARTICLE.contains(words.get(end))) {
      end++;
    }
    // The noun is the last word before any preposition, as in "order by id".
    boolean isSingular =
        end > 0
            && words.get(end - 1).matches("[a-z]{3,}(?<![^s]s|ed|ing|ly|ble|ive)")
            && (end == words.size() || PREPOSITION.matcher(words.get(end)).matches())
            && words.get(0).matches("[a-z]{3,}")
            && !isVerbOnly(words.get(0));
    if (!isSingular) {
      return phrase;
    }
    return (phrase.matches("(?!us[ea]|uni|ur[il]|uu|eu)[aeiou].*|http.*") ? "an " : "a ") + phrase;
  }

  private static boolean isVerbOnly(String word) {
    return word.matches("create|delete|get|find|save|add|remove|latest|first|last");
  }

  /**
   * Returns what a type is about, such as "Order" for {@code OrderRestController}, or an empty
   * string if its name states only a job.
   */
  static String subjectOf(String typeName) {
    List<String> words = new ArrayList<>(Words.of(withoutExtension(typeName)));
    while (!words.isEmpty()
        && JOB.matcher(words.get(words.size() - 1).toLowerCase(Locale.ROOT)).matches()) {
      words.remove(words.size() - 1);
    }
    return String.join(" ", words);
  }

  /** Returns the name of a file's type without its folder and extension. */
  static String withoutExtension(String typeName) {
    return LanguageTraits.ofFile(typeName).isPresent()
        ? typeName.substring(typeName.lastIndexOf('/') + 1, typeName.lastIndexOf('.'))
        : typeName;
  }

  /** Returns an action as it follows "it", such as "validates and stores spans". */
  public static String thirdPerson(String action) {
    List<String> words = new ArrayList<>(List.of(action.split(" ", -1)));
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (at == 0 || (words.get(at - 1).matches("and|or") && isVerb(word))) {
        words.set(
            at,
            word.replaceFirst("(?<=[^aeiou])y$", "ie").replaceFirst("(s|x|ch|sh|o)$", "$1e") + "s");
      }
    }
    return String.join(" ", words);
  }

  /** Returns the stems of the words of a name. */
  static List<String> stems(String name) {
    return Words.lowerCase(name).stream().map(NamePhrases::stem).toList();
  }

  /** Cuts the ending off a word, so that "release", "releases" and "released" are the same. */
  static String stem(String word) {
    for (String ending : List.of("ies", "ing", "ed", "es", "s", "e", "y")) {
      if (word.endsWith(ending) && word.length() - ending.length() >= 3 && !word.endsWith("ss")) {
        return word.substring(0, word.length() - ending.length());
      }
    }
    return word;
  }

  private static Set<String> words(String text) {
    return Set.copyOf(Words.of(text));
  }
}
