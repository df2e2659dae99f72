<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.roundcut</groupId>
    <artifactId>roundcut-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>roundcut-wire</artifactId>
  <description>Maps between the engine's types and the roundcut.v1 messages.</description>

  <dependencies>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-proto</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-checker</artifactId>
    </dependency>
    <!-- No class here uses the solver, so a program that only verifies may exclude it. -->
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-k-clustering</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-facility-location</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-k-center</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-covering</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
