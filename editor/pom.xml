<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.code2diagram</groupId>
    <artifactId>code2diagram</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>code2diagram-editor</artifactId>
  <description>The pages that hold Excalidraw, which is bundled from npm if Node is there.</description>

  <dependencies>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Ant's exec is the one that can go on when the program is missing. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="node" failifexecutionfails="false" failonerror="false">
                  <arg file="${project.basedir}/src/main/js/bundle.mjs"/>
                  <arg file="${project.build.outputDirectory}/dev/code2diagram/internal/editor"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
