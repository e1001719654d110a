package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as a box of three compartments, with the members that say most about it. */
final class ClassBoxes {
  private static final int MOST_FIELDS = 4;
  private static final int MOST_METHODS = 5;
  private static final int LONGEST_ROW = 42;
  private static final Set<String> ROUTINE =
      Set.of(
          "toString",
          "equals",
          "hashCode",
          "clone",
          "finalize",
          "compareTo",
          "readObject",
          "writeObject");
  private static final Pattern ACCESSOR = Pattern.compile("(get|set|is)\\p{Lu}.*");

  private ClassBoxes() {}

  static Box full(CodebaseIndex atlas, CodeType type) {
    boolean isFile = type.kind() == TypeKind.FILE;
    boolean hasConstants =
        !isFile
            && type.members().stream().anyMatch(member -> member.kind() == Member.Kind.CONSTANT);
    List<Member> fields =
        type.members().stream()
            .filter(
                member ->
                    hasConstants
                        ? member.kind() == Member.Kind.CONSTANT
                        : member.kind() == Member.Kind.FIELD
                            && !member.modifiers().contains(isFile ? "private" : "static")
                            && !member.type().matches("Log(ger)?"))
            .toList();
    Set<String> names = new HashSet<>();
    List<Member> methods =
        type.members().stream()
            .filter(
                member ->
                    member.kind() == Member.Kind.METHOD
                        && !member.modifiers().contains("private")
                        && !member.modifiers().contains("generated")
                        && !ROUTINE.contains(member.name())
                        && !isAccessor(member, fields)
                        && names.add(member.name()))
            .toList();
    List<List<Box.Row>> compartments =
        List.of(
            rows(type, fields, MOST_FIELDS, field -> field.holds().isEmpty() ? 1 : 0),
            rows(type, methods, MOST_METHODS, ClassBoxes::dullness));
    return new Box(
        type.id(),
        Box.Style.CLASS,
        type.name(),
        FactPhrases.job(type).equals("class") ? "" : FactPhrases.job(type),
        "",
        compartments,
        accent(atlas, type),
        atlas.linkTo(type),
        false);
  }

  /** A type of the surroundings, without its members. */
  static Box reference(CodebaseIndex atlas, CodeType type, String where) {
    return Box.of(
        type.id(), Box.Style.TINTED, type.name(), where, accent(atlas, type), atlas.linkTo(type));
  }

  private static @Nullable DomainColour accent(CodebaseIndex atlas, CodeType type) {
    return atlas.domainOfId(type.id()).map(Domain::accent).orElse(null);
  }

  private static boolean isAccessor(Member method, List<Member> fields) {
    String property =
        ACCESSOR.matcher(method.name()).matches()
            ? method.name().substring(method.name().startsWith("is") ? 2 : 3)
            : method.name();
    return method.parameters().size() <= (method.name().startsWith("set") ? 1 : 0)
        && fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(property));
  }

  private static int dullness(Member method) {
    return (method.modifiers().contains("public") || method.modifiers().contains("abstract")
            ? 0
            : 2)
        + (method.annotations().contains("java.lang.Deprecated") ? 4 : 0)
        + (method.annotations().contains("java.lang.Override") ? 1 : 0)
        + (ACCESSOR.matcher(method.name()).matches() ? 1 : 0)
        + (method.name().startsWith("_") ? 3 : 0);
  }

  private static List<Box.Row> rows(
      CodeType type, List<Member> members, int most, ToIntFunction<Member> dullness) {
    int shown = members.size() == most + 1 ? most + 1 : most;
    List<Box.Row> rows =
        new ArrayList<>(
            members.stream()
                .sorted(Comparator.comparingInt(dullness))
                .limit(shown)
                .sorted(Comparator.comparingInt(members::indexOf))
                .map(member -> row(type, member))
                .toList());
    if (members.size() > shown) {
      rows.add(new Box.Row("", "… " + (members.size() - shown) + " more", null, ""));
    }
    return rows;
  }

  /** Shortened step by step until it fits: parameters first, then type arguments. */
  private static Box.Row row(CodeType owner, Member member) {
    String visibility = visibility(owner, member);
    String type = member.type().equals("void") ? "" : member.type();
    String parameters =
        member.kind() == Member.Kind.METHOD
            ? member.parameters().stream()
                .map(parameter -> parameter.type().isEmpty() ? parameter.name() : parameter.type())
                .collect(Collectors.joining(", "))
            : null;
    String fewer = parameters == null || parameters.isEmpty() ? parameters : "…";
    Box.Row shortest =
        new Box.Row(
            visibility,
            member.name(),
            fewer,
            parameters == null || type.isEmpty() ? type.replaceFirst("<.*>", "<…>") : "…");
    return Stream.of(
            new Box.Row(visibility, member.name(), parameters, type),
            new Box.Row(visibility, member.name(), fewer, type),
            new Box.Row(visibility, member.name(), fewer, type.replaceFirst("<.*>", "<…>")))
        .filter(row -> row.text().length() <= LONGEST_ROW)
        .findFirst()
        .orElse(shortest);
  }

  private static String visibility(CodeType owner, Member member) {
    if (member.kind() == Member.Kind.CONSTANT
        || (owner.kind() == TypeKind.RECORD && member.kind() == Member.Kind.FIELD)) {
      return "";
    }
    List<String> modifiers = member.modifiers();
    return modifiers.contains("public")
        ? "+"
        : modifiers.contains("protected") ? "#" : modifiers.contains("private") ? "-" : "~";
  }
}
