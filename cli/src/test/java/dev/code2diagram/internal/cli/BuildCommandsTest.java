package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build, test and run commands that the page "Start here" derives from the build files. */
class BuildCommandsTest {
  private static final String APP =
      "package a; @org.springframework.boot.autoconfigure.SpringBootApplication public class App { public static void main(String[] all) {} }";
  @TempDir Path scratch;

  @Test
  void mavenCommandsUseTheWrapperAndNameTheRunnableModule() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "mvnw",
                    "",
                    "compose.yaml",
                    "services: {}",
                    "pom.xml",
                    "<project><artifactId>all</artifactId><modules><module>my app</module></modules><!-- maven-failsafe-plugin --></project>",
                    "my app/pom.xml",
                    "<project><artifactId>app</artifactId><build><plugins><plugin><artifactId>spring-boot-maven-plugin</artifactId></plugin></plugins></build></project>",
                    "my app/src/main/java/a/App.java",
                    APP)))
        .containsSubsequence(
            "./mvnw test", "docker compose up", "./mvnw -pl './my app' spring-boot:run");
  }

  @Test
  void gradleCommandsChangeIntoTheBuildsFolder() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "server/build.gradle.kts",
                    "plugins { id(\"org.springframework.boot\") }",
                    "server/src/main/java/a/App.java",
                    APP)))
        .containsExactly(
            "cd server && gradle assemble",
            "cd server && gradle test",
            "cd server && gradle bootRun");
  }

  @Test
  void antCommandsComeFromItsTargets() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "build.xml",
                    "<project default=\"jar\"><target name=\"test\"/></project>",
                    "src/a/App.java",
                    APP)))
        .containsExactly("ant", "ant test");
  }

  @Test
  void flaskIsStartedWhereItFindsTheApplicationUnaided() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "requirements.txt",
                    "Flask==3.0.0\n",
                    "app/__init__.py",
                    "from flask import Flask\ndef create_app():\n    return Flask(__name__)\n")))
        .containsExactly("pip install -r requirements.txt", "flask run");
  }

  @Test
  void noBuildFileGivesNoGuess() throws IOException {
    assertThat(commands(Map.of("src/a/App.java", APP))).isEmpty();
  }

  private List<String> commands(Map<String, String> files) throws IOException {
    Commands.run(FileTrees.write(scratch.resolve("repo"), files), "-o", scratch.resolve("out"))
        .succeeded();
    return Jsoup.parse(scratch.resolve("out/start.html")).select(".command").eachText();
  }

  @Test
  void testsThatTheBuildSkipsAreAskedForAndTheEnforcersJavaCounts() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "pom.xml",
                    "<project><artifactId>a</artifactId><properties><skipTests>true</skipTests><java.version>1.8</java.version></properties><build><plugins><plugin><artifactId>e</artifactId><configuration><requireJavaVersion><version>[17,22)</version></requireJavaVersion></configuration></plugin></plugins></build></project>",
                    "src/main/java/a/App.java",
                    APP)))
        .contains("mvn test -DskipTests=false");
    assertThat(Files.readString(scratch.resolve("out/start.html"))).contains("asks for Java 17");
  }

  @Test
  void theTargetsOfAMakefileReplaceDerivedCommandsAndSetUpComesFirst() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "go.mod",
                    "module shop",
                    "main.go",
                    "package main\nfunc main() {}\n",
                    "makefile",
                    "dev := 1\nserve:\n\tgo run -tags fts .\ninstall:\n\t./shop --init-db\nbuild:\n\tgo build\ntest:\n\tgo test\n")))
        .containsExactly("make install", "make build", "make test", "make serve");
  }

  @Test
  void aRecipeThatNeedsAnArgumentIsNotOffered() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "src/a/App.java",
                    APP,
                    "justfile",
                    "dev port:\n  x\nrun *args:\n  x\ninstall:\n  cp x /usr/bin\n")))
        .containsExactly("just run");
  }

  @Test
  void onlyTheTasksOfATaskfileAreOffered() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "src/a/App.java",
                    APP,
                    "Taskfile.yml",
                    "vars:\n  build: x\ntasks:\n  start:\n    cmds: [x]\n")))
        .containsExactly("task start");
  }

  @Test
  void aDerivedRunCommandSaysSoAndFindsDjangoInAFolder() throws IOException {
    assertThat(
            commands(Map.of("requirements.txt", "Django==5.0\n", "shop/manage.py", "import os\n")))
        .containsSubsequence("python shop/manage.py migrate", "python shop/manage.py runserver");
    assertThat(Jsoup.parse(scratch.resolve("out/start.html")).text())
        .containsOnlyOnce("may need flags or set-up");
  }

  @Test
  void nestedBulletsKeepEveryCommandAndLinkedSetUpGoesBeforeTheRun() throws IOException {
    assertThat(
            commands(
                Map.of(
                    "src/a/App.java",
                    APP,
                    "README.md",
                    "# Shop\nSee [this](guide/local-setup.md).\n## Quickstart\n* Make the keys\n    * `shop keys`\n* Start it\n    * `make run`\n",
                    "guide/local-setup.md",
                    "# Local\n## Configuration\n```sh\ncp .env.example .env\n```\n")))
        .containsExactly("cp .env.example .env", "shop keys", "make run");
  }

  @Test
  void theProgramNamedAfterTheProjectIsRunFirst() throws IOException {
    String main = "package main\nfunc main() {}\n";
    assertThat(
            commands(
                Map.of(
                    "go.mod",
                    "module repo",
                    "cmd/convert/main.go",
                    main,
                    "cmd/repo/main.go",
                    main)))
        .containsSubsequence("go run ./cmd/repo", "go run ./cmd/convert");
  }
}
