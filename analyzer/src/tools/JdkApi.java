import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes {@code jdk-differences.txt}. Without arguments it prints the API of the Java that runs it;
 * given two such prints, what only one of them has.
 */
public final class JdkApi {
  private JdkApi() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    (args.length == 0 ? api() : differences(lines(args[0]), lines(args[1])))
        .forEach(System.out::println);
  }

  private static Set<String> api() throws IOException, ClassNotFoundException {
    Set<String> api = new TreeSet<>();
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    for (Module module : ModuleLayer.boot().modules()) {
      for (ModuleDescriptor.Exports export : module.getDescriptor().exports()) {
        if (!export.isQualified()) {
          api.add(export.source());
          Path folder = modules.resolve(module.getName() + "/" + export.source().replace('.', '/'));
          try (Stream<Path> files = Files.list(folder)) {
            for (String file : files.map(path -> path.getFileName().toString()).toList()) {
              if (file.matches("[\\w$]+\\.class")) {
                add(Class.forName(module, export.source() + "." + file.replace(".class", "")), api);
              }
            }
          }
        }
      }
    }
    return api;
  }

  private static void add(Class<?> type, Set<String> api) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String name = type.getName();
    api.add(name);
ancestors(type).filter(above -> isVisible(above.getModifiers())).forEach(above -> api.add(name + "<" + above.getName()));
    Stream.of(type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
        .flatMap(Stream::<Member>of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> api.add(name + "#" + signature(member)));
  }

  private static Stream<Class<?>> ancestors(Class<?> type) {
return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces())).flatMap(above -> Stream.concat(Stream.of(above), ancestors(above)));
}

private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String signature(Member member) {
    return member instanceof Executable code
        ? Stream.of(code.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(Collectors.joining(",", (code instanceof Method ? code.getName() : "") + "(", ")"))
        : member.getName();
  }

  /** A package or class stands for all that is in it. */
  private static Set<String> differences(Set<String> one, Set<String> other) {
    Set<String> found = new TreeSet<>();
    Stream.concat(one.stream(), other.stream())
        .filter(line -> one.contains(line) != other.contains(line))
        .forEach(found::add);
    return found.stream()
        .filter(line -> !line.matches(".*\\.\\p{Lu}.*") || !found.contains(container(line)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String container(String line) {
    return line.matches(".*[#<].*") ? line.replaceFirst("[#<].*", "") : line.replaceFirst("[.$]\\w+$", "");
  }

  private static Set<String> lines(String file) throws IOException {
    return Set.copyOf(Files.readAllLines(Path.of(file)));
  }
}
