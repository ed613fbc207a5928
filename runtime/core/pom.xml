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

  <artifactId>flash-runtime</artifactId>
  <name>Flash runtime</name>
  <description>The API, CSR storage and the threaded engine.</description>

  <dependencies>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
