<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.flashlang</groupId>
    <artifactId>flash-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>flash-algorithms</artifactId>
  <name>Flash algorithms</name>
  <description>A library of graph algorithms, written on the public API.</description>

  <properties>
    <!-- In a program, == on vertices means the same vertex. -->
    <errorprone.flags>-Xep:ReferenceEquality:OFF</errorprone.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-runtime</artifactId>
    </dependency>
    <!-- Orders the reactor: the processor is built first. -->
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <!-- The processor already refuses any call of a program's constructor. -->
            <arg>-Xlint:-missing-explicit-ctor</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.flashlang</groupId>
              <artifactId>flash-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
