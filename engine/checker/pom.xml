<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roundcut</groupId>
    <artifactId>roundcut-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>roundcut-checker</artifactId>
  <description>Verifies a result and its certificate, without the solver.</description>

  <dependencies>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-model</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing, outside CI. docs/checker-tests.md has the command. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutate>dev.roundcut.engine.checker.*,dev.roundcut.engine.model.*</mutate>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <crossModule>true</crossModule>
              <targetClasses>${mutate}</targetClasses>
              <targetTests>dev.roundcut.engine.*</targetTests>
              <additionalClasspathElements>${project.basedir}/../model/target/test-classes</additionalClasspathElements>
              <!-- Reading input, time and threads: no arithmetic that a bound rests on. -->
              <excludedClasses>*.budget.*,*.InstanceData,*.ObjectiveCatalog,*.ParameterValues*,*.ValueRanges</excludedClasses>
              <avoidCallsTo>dev.roundcut.engine.model.budget.Budget</avoidCallsTo>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>-XX:+UseSerialGC,-XX:TieredStopAtLevel=1,-Droundcut.effort=0.2</jvmArgs>
              <timeoutConstant>10000</timeoutConstant>
              <timeoutFactor>3</timeoutFactor>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
