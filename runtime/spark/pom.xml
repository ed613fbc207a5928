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

  <artifactId>flash-spark</artifactId>
  <name>Flash on Spark</name>
  <description>Runs compiled programs on Apache Spark.</description>

  <properties>
    <!-- The engine's records carry arrays between processes, and are never compared. -->
    <errorprone.flags>-Xep:ArrayRecordComponent:OFF</errorprone.flags>
    <!-- For Javadoc: Spark's jars cannot go on a module path. -->
    <legacyMode>true</legacyMode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-runtime</artifactId>
    </dependency>
    <!-- Brings Spark's core and SQL API, which the engine imports, and SQL's implementation. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-algorithms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-io</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Orders the reactor: the processor compiles the programs of the tests. -->
    <dependency>
      <groupId>dev.flashlang</groupId>
      <artifactId>flash-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- Some of Spark's jars name others in their manifests that do not exist. -->
                <arg>-Xlint:-path</arg>
                <!-- What is serialized here stays within one application, among its own classes. -->
                <arg>-Xlint:-serial</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>dev.flashlang</groupId>
                  <artifactId>flash-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.flashlang.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests are thousands of tiny jobs, on which the optimising compiler is wasted. -->
          <argLine>-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED</argLine>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Spark 4.0 runs on Java 17 and 21. -->
    <profile>
      <id>too-new-for-spark</id>
      <activation>
        <jdk>[23,)</jdk>
      </activation>
      <properties>
        <skipTests>true</skipTests>
      </properties>
    </profile>
  </profiles>
</project>
