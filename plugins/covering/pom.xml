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

  <artifactId>roundcut-covering</artifactId>
  <description>Maximum cover and set cover.</description>

  <dependencies>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-spi-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
