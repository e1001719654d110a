package dev.code2diagram.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level or member type. Local and anonymous classes count as part of the type around them.
 *
 * @param id the canonical name, with {@code @module} appended when several modules declare it
 * @param name the simple name
 * @param outer the id of the enclosing type; empty for a top-level type
 * @param stereotype its job as its annotations or a main method show it, such as "controller"
 * @param annotations their names, qualified where the source tells; never their values, which may
 *     be secrets
 * @param supertypes as written, type arguments included
 * @param outsidePackages packages of the JDK and of libraries that it names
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
    Role role,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean generated,
    String stereotype,
    String summary,
    List<String> modifiers,
    List<String> annotations,
    List<String> supertypes,
    List<String> outsidePackages,
    List<Member> members) {
  public CodeType {
    modifiers = List.copyOf(modifiers);
    annotations = List.copyOf(annotations);
    supertypes = List.copyOf(supertypes);
    outsidePackages = List.copyOf(outsidePackages);
    members = List.copyOf(members);
  }

  /** Its name, or for a file that is no Kotlin class the name that it has on disk. */
  public String label() {
    if (kind != TypeKind.FILE || !Languages.isByFile(file)) {
      return name;
    }
    String onDisk = file.substring(file.lastIndexOf('/') + 1);
    return onDisk.startsWith(name) ? onDisk : name + "/" + onDisk;
  }

  public boolean topLevel() {
    return outer.isEmpty();
  }

  CodeType inDomain(@Nullable String newDomain) {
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
        stereotype,
        summary,
        modifiers,
        annotations,
        supertypes,
        outsidePackages,
        members);
  }
}
