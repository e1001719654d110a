package dev.code2diagram.internal.analyzer.languages.java;

import dev.code2diagram.internal.analyzer.languages.java.bind.KotlinBuiltins;
import dev.code2diagram.internal.analyzer.languages.java.facts.FileFacts;
import dev.code2diagram.internal.analyzer.languages.java.parse.JavaFileParser;
import java.util.Map;
import java.util.Optional;

/**
 * The few library signatures without which most applications' chains would end at their first
 * repository call. Each type also extends an unknown one, since it has more members than are
 * listed.
 */
final class KnownLibraries {
  private static final String DATA = "org.springframework.data.";
  private static final String PAGED =
      DATA + "domain.Page<T> findAll(" + DATA + "domain.Pageable page);";
  private static final String LISTED =
      "extends "
          + DATA
          + "repository.CrudRepository<T, ID>, Unlisted { java.util.List<T> findAll(); <S extends T> java.util.List<S> saveAll(Iterable<S> all); ";
  private static final Map<String, String> SIGNATURES =
      Map.of(
          DATA + "repository.CrudRepository",
              "<T, ID> extends Unlisted { <S extends T> S save(S one); java.util.Optional<T> findById(ID id); Iterable<T> findAll(); boolean existsById(ID id); long count(); void delete(T one); void deleteById(ID id); }",
          DATA + "repository.ListCrudRepository", "<T, ID> " + LISTED + "}",
          DATA + "repository.PagingAndSortingRepository",
              "<T, ID> extends "
                  + DATA
                  + "repository.CrudRepository<T, ID>, Unlisted { "
                  + PAGED
                  + " }",
          DATA + "jpa.repository.JpaRepository",
              "<T, ID> "
                  + LISTED
                  + PAGED
                  + " <S extends T> S saveAndFlush(S one); T getReferenceById(ID id); }",
          DATA + "mongodb.repository.MongoRepository",
              "<T, ID> " + LISTED + PAGED + " <S extends T> S insert(S one); }",
          DATA + "domain.Page",
              "<T> extends Iterable<T>, Unlisted { java.util.List<T> getContent(); java.util.stream.Stream<T> stream(); }");

  private KnownLibraries() {}

  static Optional<FileFacts> facts(String qualifiedName) {
    if (qualifiedName.equals(KotlinBuiltins.FUNCTIONS)) {
      return Optional.of(JavaFileParser.parse(KotlinBuiltins.SOURCE, "Standard"));
    }
    int dot = qualifiedName.lastIndexOf('.');
    return Optional.ofNullable(SIGNATURES.get(qualifiedName))
        .map(
            signature ->
                JavaFileParser.parse(
                    "package "
                        + qualifiedName.substring(0, dot)
                        + "; public interface "
                        + qualifiedName.substring(dot + 1)
                        + signature,
                    qualifiedName.substring(dot + 1)));
  }
}
