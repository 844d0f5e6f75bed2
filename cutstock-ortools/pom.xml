<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutstock</groupId>
    <artifactId>cutstock-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>cutstock-ortools</artifactId>
  <name>Cutstock OR-Tools back end</name>
  <description>An LP back end on OR-Tools. It brings about 110 MB of native code.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutstock</groupId>
      <artifactId>cutstock-lp</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutstock</groupId>
      <artifactId>cutstock-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.cutstock</groupId>
      <artifactId>cutstock-lp</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
