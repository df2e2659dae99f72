<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.roundcut.examples</groupId>
  <artifactId>embedded</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <roundcut.version>0.1.0</roundcut.version>
    <roundcut.repository>${project.baseUri}../../repository</roundcut.repository>
  </properties>

  <!-- The distribution's artifacts. In a checkout, those that `mvn install` made serve instead. -->
  <repositories>
    <repository>
      <id>roundcut</id>
      <url>${roundcut.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <!-- Solving needs the engine, and the plugins of your objectives. -->
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-engine</artifactId>
      <version>${roundcut.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-k-clustering</artifactId>
      <version>${roundcut.version}</version>
      <scope>runtime</scope>
    </dependency>
    <!-- Only for the BindableService and the Guice module. -->
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-server</artifactId>
      <version>${roundcut.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>${project.build.directory}/classpath</outputFile>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>build-classpath</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
