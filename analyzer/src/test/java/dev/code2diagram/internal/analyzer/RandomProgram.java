package dev.code2diagram.internal.analyzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Generates packages whose classes share a few names, so that all of Java's shadowing rules apply.
 */
final class RandomProgram {
  private static final List<String> PACKAGES = List.of("p", "q", "r");
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E");
  private static final List<String> ACCESS =
      List.of("public", "public", "protected", "", "private");

  private RandomProgram() {}

  static void write(Repo repo, Random random) {
    List<String> earlier = new ArrayList<>();
    for (String packageName : PACKAGES) {
      for (String name : NAMES) {
        if (earlier.isEmpty() || random.nextInt(3) > 0) {
          String supertype =
              !earlier.isEmpty() && random.nextBoolean() ? " extends " + pick(earlier, random) : "";
          repo.type(
              packageName + "." + name,
              imports(name, earlier, random)
                  + "public class "
                  + name
                  + supertype
                  + " { "
                  + body(name, random)
                  + "}");
          earlier.add(packageName + "." + name);
        }
      }
    }
  }

  /**
   * Returns imports with at most one wildcard, since two can make a name ambiguous, which javac
   * rejects.
   */
  private static String imports(String own, List<String> earlier, Random random) {
    if (earlier.isEmpty()) {
      return "";
    }
    String named = pick(earlier, random);
    String onDemand =
        pick(
            List.of(
                "import " + pick(earlier, random).charAt(0) + ".*; ",
                "import static " + pick(earlier, random) + ".*; ",
                "import " + pick(earlier, random) + ".*; "),
            random);
    return onDemand
        + (random.nextBoolean() && !named.endsWith(own) ? "import " + named + "; " : "");
  }

  private static String body(String own, Random random) {
    var body = new StringBuilder(fields());
    for (String name : NAMES) {
      if (!name.equals(own) && random.nextInt(4) == 0) {
        body.append(pick(ACCESS, random))
            .append(" static class ")
            .append(name)
            .append(" { ")
            .append(fields())
            .append("} ");
      }
    }
    return body.toString();
  }

  private static String fields() {
    return NAMES.stream().map(name -> name + " field" + name + "; ").collect(Collectors.joining());
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
