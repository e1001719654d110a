package dev.code2diagram.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads, writes and rewrites whole folders of text files. */
final class FileTrees {
  private FileTrees() {}

  static SortedMap<String, String> read(Path folder) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return files;
  }

  static Path write(Path folder, Map<String, String> files) throws IOException {
    for (var file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  /**
   * Writes a repository whose names and comments would break an output format if they were not
   * escaped.
   */
  static Path awkward(Path folder) throws IOException {
    String markup =
        "<script>window.ran=1</script> <img src=x onerror=\"window.ran=1\"> [x](javascript:window.ran=1) | ``` ]]> --> \u0001";
    return write(
        folder,
        Map.of(
            "pom.xml",
            "<project><artifactId>a</artifactId><name>&lt;b&gt; \"q\" %%{init}%% #1; direction LR</name><description>&lt;script&gt;window.ran=1&lt;/script&gt;</description></project>",
            "src/end/End.java",
            "package end; import java.util.*; /** "
                + markup
                + " */ public class End extends note.Note { Map<String, List<Link>> a$$b$$c; int __init__; public int[] style(Set<Link> all) { return null; } }",
            "README.md",
            "# <img src=x onerror=window.ran=1> Title?\n\nThis paragraph is long enough to open the page: "
                + markup
                + "\n\n<a href=\"javascript:window.ran=1\" onclick=\"window.ran=1\">link</a> <svg onload=window.ran=1><iframe src=//example.org></iframe> ![far](https://example.org/far.png)\n",
            "src/end/Link.java",
            "package end; public class Link { note.Class o; }",
            "src/note/Note.java",
            "package note; public class Note {}",
            "src/note/<img src=x onerror=window.ran=1>.java",
            "package note; public class Class { Straße s; } class Straße {}",
            "src/订单/订单.java",
            "package 订单; public class 订单 { end.End end; } class 明细 {}",
            "src/end/Web.java",
            "package end; import jakarta.persistence.Entity; import jakarta.persistence.ManyToOne; import jakarta.persistence.Table; import org.springframework.stereotype.Controller; import org.springframework.web.bind.annotation.GetMapping; @Controller class Web { Store s; @GetMapping(\"/o/{id};#<img src=x onerror=window.ran=1>\") java.util.List<Link> get(int a$$b) { if (a$$b < 1 && a$$b != '#' || a$$b == ';') { s.end(); } else { for (;;) s.loop(); } return null; } } @Entity @Table(name = \"<b>end</b>\") class Store { java.util.Map<String, int[]> pk; @ManyToOne Store größe; void end() {} void loop() {} }",
            "src/note/Ticket.java",
            "package note; class Ticket { enum State { end, direction, LR } State state = State.end; void moveToTheVeryNextStateWithoutAnyDelay() { if (state == State.end) state = State.direction; else if (state == State.direction) state = State.LR; else state = State.end; } }",
            "src/Note/NOTE.java",
            "package Note; public class NOTE {} class note {}"));
  }

  /** Copies the bookshop fixture into the folder, for a test that changes it. */
  static Path bookshop(Path folder) throws IOException {
    return write(folder, read(Fixtures.BOOKSHOP));
  }

  /**
   * Replaces a text in every file. File paths are renamed too, with slashes in place of its dots.
   */
  static void replace(Path folder, String text, String with) throws IOException {
    for (var file : read(folder).entrySet()) {
      if (!file.getKey().startsWith(".git/")) {
        Files.delete(folder.resolve(file.getKey()));
        write(
            folder,
            Map.of(
                file.getKey().replace(text.replace('.', '/'), with.replace('.', '/')),
                file.getValue().replace(text, with)));
      }
    }
  }
}
