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

  <artifactId>roundcut-server</artifactId>
  <description>The gRPC service.</description>

  <dependencies>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-wire</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-k-clustering</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-facility-location</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-k-center</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.roundcut</groupId>
      <artifactId>roundcut-covering</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Named here, so that Maven prefers it to gRPC's older one in an embedder's build. -->
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-netty-shaded</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-inprocess</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-services</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-util</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
