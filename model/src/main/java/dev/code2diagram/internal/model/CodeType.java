package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A top-level or member type of the analyzed code. Local and anonymous classes count as part of the
 * enclosing type.
 *
 * @param id the canonical name, with {@code @module} appended when several modules declare it
 * @param name the simple name
 * @param outer the id of the enclosing type, or empty for a top-level type
 * @param stereotype the type's job, such as "controller", as its annotations or a main method show
 *     it
 * @param annotations the annotations' names, qualified where the source allows. Their values are
 *     never kept, because they may be secrets.
 * @param supertypes the supertypes as written in the source, including type arguments
 * @param outsidePackages the packages of the JDK and of libraries that the type refers to
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder({"id", "name", "module", "package"})
public record CodeType(
    String id,
    String name,
    String module,
    @JsonProperty("package") @JsonInclude String packageName,
    TypeKind kind,
    String file,
    int line,
    int endLine,
    @JsonInclude @JsonSetter(nulls = Nulls.SET) @Nullable String domain,
    String outer,
    SourceRole role,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean generated,
    @JsonSetter(nulls = Nulls.SET) Stereotype stereotype,
    String summary,
    List<String> modifiers,
    List<String> annotations,
    List<String> supertypes,
    List<String> outsidePackages,
    List<Member> members) {
  private static final Pattern SUPPORTING_FILE =
      Pattern.compile(
          "(?i)(util|helper|common|misc|constant|typ(e|ing)|error|exception|logg(er|ing)|icon|styled)s?[./]");

  public CodeType {
    stereotype = Objects.requireNonNullElse(stereotype, Stereotype.NONE);
    modifiers = List.copyOf(modifiers);
    annotations = List.copyOf(annotations);
    supertypes = List.copyOf(supertypes);
    outsidePackages = List.copyOf(outsidePackages);
    members = List.copyOf(members);
  }

  /**
   * Returns whether this type stands for a file of utilities, of stock UI widgets or of re-exports.
   * Such files are used a lot but say little about the architecture.
   */
  @JsonIgnore
  public boolean isSupportingFile() {
    return kind == TypeKind.FILE
        && language().isOrganisedInFiles()
        && stereotype.isNone()
        && ((members.isEmpty() && !file.endsWith(".go"))
            || file.contains("components/ui/")
            || SUPPORTING_FILE.matcher(name).find());
  }

  /**
   * Returns the traits of this type's language. A type that was read from a class file counts as
   * Java.
   */
  public LanguageTraits language() {
    return Language.of(file).orElse(Language.JAVA).traits();
  }

  /** Returns this type with another stereotype and other members. */
  public CodeType with(Stereotype newStereotype, List<Member> newMembers) {
    return copy(domain, newStereotype, modifiers, newMembers);
  }

  public CodeType withModifier(String modifier) {
    return copy(
        domain,
        stereotype,
        Stream.concat(modifiers.stream(), Stream.of(modifier)).toList(),
        members);
  }

  public boolean topLevel() {
    return outer.isEmpty();
  }

  CodeType inDomain(@Nullable String newDomain) {
    return copy(newDomain, stereotype, modifiers, members);
  }

  private CodeType copy(
      @Nullable String newDomain,
      Stereotype newStereotype,
      List<String> newModifiers,
      List<Member> newMembers) {
    return new CodeType(
        id,
        name,
        module,
        packageName,
        kind,
        file,
        line,
        endLine,
        newDomain,
        outer,
        role,
        generated,
        newStereotype,
        summary,
        newModifiers,
        annotations,
        supertypes,
        outsidePackages,
        newMembers);
  }

  /** Types serve as keys, and one's id tells it from the others without a look at every member. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
