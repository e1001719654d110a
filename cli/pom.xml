<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.code2diagram</groupId>
    <artifactId>code2diagram</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>code2diagram-cli</artifactId>
  <description>The commands, and the pipeline that joins the stages.</description>

  <dependencies>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-analyzer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-clusterer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-checks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-emitters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-diagram-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.code2diagram</groupId>
      <artifactId>code2diagram-editor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <!-- Only the standard licence texts in this jar are used, for the third-party notice. It is not bundled. -->
    <dependency>
      <groupId>org.codehaus.mojo</groupId>
      <artifactId>license-maven-plugin</artifactId>
      <version>2.7.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>third-party-notice</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="notice" location="${project.build.outputDirectory}/META-INF/third-party"/>
                <property name="tools" location="${project.basedir}/../distribution/src/tools"/>
                <property name="libraries" refid="maven.runtime.classpath"/>
                <delete dir="${notice}"/>
                <exec executable="${java.home}/bin/java" failonerror="true">
                  <arg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="-cp"/>
                  <arg value="${libraries}"/>
                  <arg file="${tools}/ThirdPartyNotice.java"/>
                  <arg file="${notice}"/>
                  <arg file="${tools}/third-party.toml"/>
                  <arg file="${org.codehaus.mojo:license-maven-plugin:jar}"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <finalName>code2diagram</finalName>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>**/module-info.class</exclude>
                    <exclude>com/formdev/**/*Italic.otf</exclude>
                    <exclude>com/formdev/**/Inter-Light.otf</exclude>
                    <exclude>com/formdev/**/Inter-Bold.otf</exclude>
                    <!-- These would pass for the jar's own terms. META-INF/third-party has them by library. -->
                    <exclude>LICENSE*</exclude>
                    <exclude>THIRD-PARTY</exclude>
                    <exclude>about*.html</exclude>
                    <exclude>licenses/**</exclude>
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                    <exclude>META-INF/AL2.0</exclude>
                    <exclude>META-INF/LGPL2.1</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/jsoup/**</exclude>
                    <exclude>com/formdev/**/LICENSE.txt</exclude>
                    <exclude>**/editor-licenses.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.code2diagram.internal.cli.Main</mainClass>
                  <manifestEntries>
                    <!-- Tree-sitter is native code, and Java 24 and later warn when it is loaded without this. -->
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>plugin.properties</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
