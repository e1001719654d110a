package dev.code2diagram.internal.emitters.view;

import dev.code2diagram.internal.emitters.view.diagram.Box;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Domain;
import dev.code2diagram.internal.model.DomainColour;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.TypeKind;
import dev.code2diagram.internal.support.Words;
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

/**
 * Builds the UML box of a type for a class diagram, with its most informative fields and methods.
 */
final class ClassBoxes {
  private static final Pattern FIELD_PREFIX = Pattern.compile("^(is|m|_)(?=\\p{Lu})|^_");
  private static final int MOST_FIELDS = 5;
  private static final int MOST_METHODS = 5;
  private static final int LONGEST_ROW = 42;
  private static final Set<String> BOILERPLATE_METHODS =
      Set.of(
          "toString",
          "equals",
          "hashCode",
          "clone",
          "finalize",
          "compareTo",
          "readObject",
          "writeObject");

  // A box lists the members with the lowest total penalty.
  private static final int DEPRECATED_PENALTY = 12;
  private static final int QUERY_PENALTY = 5;
  private static final int UNDERSCORE_PENALTY = 3;
  private static final int NOT_PUBLIC_PENALTY = 3;
  private static final int NOT_IN_MAIN_FLOW_PENALTY = 3;
  private static final int NOT_IN_ANY_FLOW_PENALTY = 2;
  private static final int SETTER_PENALTY = 5;
  private static final int BOOKKEEPING_PENALTY = 2;

  /** Each type that calls a method takes one off its penalty, up to this many. */
  private static final int MOST_CALLERS_COUNTED = 2;

  private static final Pattern ACCESSOR = Pattern.compile("(get|set|is)\\p{Lu}.*");

  /** Matches the fields that every stored thing has, and that so say nothing of this one. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "u?u?id|version|(is)?(created|updated|modified|deleted)(at|on|by|ts|time|date)?");

  private ClassBoxes() {}

  static Box full(CodebaseIndex index, MemberUsage usage, CodeType type) {
    List<Member> fields = fields(index, type);
    Set<String> names = new HashSet<>();
    List<Member> methods =
        type.members().stream()
            .sorted(Comparator.comparing(member -> Deprecation.of(member)))
            .filter(
                member ->
                    member.kind() == Member.Kind.METHOD
                        && !member.modifiers().contains("private")
                        && !member.modifiers().contains("generated")
                        && !BOILERPLATE_METHODS.contains(member.name())
                        && !isAccessor(member, type)
                        && names.add(member.name()))
            .toList();
    List<List<Box.Row>> compartments =
        List.of(
            rows(type, fields, MOST_FIELDS, ClassBoxes::fieldPenalty),
            rows(type, methods, MOST_METHODS, method -> penalty(method, usage)));
    return new Box(
        type.id(),
        Box.Style.CLASS,
        type.name(),
        ((Deprecation.of(type) ? "deprecated " : "") + FactPhrases.role(type))
            .replaceFirst("^class$", ""),
        "",
        compartments,
        accent(index, type),
        index.linkTo(type),
        false);
  }

  /** Returns a box without members, for a type that is shown only as context. */
  static Box reference(CodebaseIndex index, CodeType type, String where) {
    return Box.of(
        type.id(), Box.Style.TINTED, type.name(), where, accent(index, type), index.linkTo(type));
  }

  private static @Nullable DomainColour accent(CodebaseIndex index, CodeType type) {
    return index.domainOfId(type.id()).map(Domain::accent).orElse(null);
  }

  /** Returns the constants of an enum, or else the fields that hold the type's state. */
  private static List<Member> fields(CodebaseIndex index, CodeType type) {
    boolean isFile = type.kind() == TypeKind.FILE;
    List<Member> constants =
        type.members().stream().filter(member -> member.kind() == Member.Kind.CONSTANT).toList();
    return !isFile && !constants.isEmpty() ? constants : DomainConcepts.state(index, type);
  }

  private static boolean isAccessor(Member method, CodeType owner) {
    String property =
        ACCESSOR.matcher(method.name()).matches()
            ? method.name().substring(method.name().startsWith("is") ? 2 : 3)
            : method.name();
    return method.parameters().size() <= (method.name().startsWith("set") ? 1 : 0)
        && owner.members().stream()
            .anyMatch(
                field ->
                    field.kind() == Member.Kind.FIELD
                        && field.name().length() >= property.length()
                        && FIELD_PREFIX
                            .matcher(field.name())
                            .replaceFirst("")
                            .equalsIgnoreCase(property));
  }

  private static int fieldPenalty(Member field) {
    return (Deprecation.of(field) ? DEPRECATED_PENALTY : 0)
        + (field.name().startsWith("_") ? UNDERSCORE_PENALTY : 0)
        + (BOOKKEEPING.matcher(Words.key(field.name())).matches() ? BOOKKEEPING_PENALTY : 0);
  }

  private static int penalty(Member method, MemberUsage usage) {
    boolean isPublic =
        method.modifiers().contains("public") || method.modifiers().contains("abstract");
    return (isPublic ? 0 : NOT_PUBLIC_PENALTY)
        + (Deprecation.of(method) ? DEPRECATED_PENALTY : 0)
        + (MemberUsage.isQuery(method) ? QUERY_PENALTY : 0)
        + (method.name().matches("set[\\p{Lu}_].*") ? SETTER_PENALTY : 0)
        + (method.name().startsWith("_") ? UNDERSCORE_PENALTY : 0)
        + (usage.isInMainFlow(method) ? 0 : NOT_IN_MAIN_FLOW_PENALTY)
        + (usage.isInAnyFlow(method) ? 0 : NOT_IN_ANY_FLOW_PENALTY)
        - Math.min(MOST_CALLERS_COUNTED, usage.callers(method));
  }

  private static List<Box.Row> rows(
      CodeType type, List<Member> members, int most, ToIntFunction<Member> penalty) {
    int shown = members.size() == most + 1 ? most + 1 : most;
    List<Box.Row> rows =
        new ArrayList<>(
            members.stream()
                .sorted(Comparator.comparingInt(penalty))
                .limit(shown)
                .sorted(Comparator.comparingInt(members::indexOf))
                .map(
                    member ->
                        Deprecation.of(member) ? deprecatedRow(type, member) : row(type, member))
                .toList());
    if (members.size() > shown) {
      rows.add(new Box.Row("", "… " + (members.size() - shown) + " more", null, ""));
    }
    return rows;
  }

  /**
   * Returns a member's row, shortened step by step until it fits: first the parameters are dropped,
   * then the type arguments.
   */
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

  /** UML writes a remark on a member in braces. It takes the place of the member's type. */
  private static Box.Row deprecatedRow(CodeType owner, Member member) {
    String parameters = member.parameters().isEmpty() ? "" : "…";
    return new Box.Row(
        visibility(owner, member),
        member.name(),
        member.kind() == Member.Kind.METHOD ? parameters : null,
        "{deprecated}");
  }

  private static String visibility(CodeType owner, Member member) {
    if (member.kind() == Member.Kind.CONSTANT
        || (owner.kind() == TypeKind.RECORD && member.kind() == Member.Kind.FIELD)) {
      return "";
    }
    List<String> modifiers = member.modifiers();
    if (modifiers.contains("public")) {
      return "+";
    } else if (modifiers.contains("protected")) {
      return "#";
    }
    return modifiers.contains("private") ? "-" : "~";
  }
}
