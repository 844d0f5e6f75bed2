<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutstock</groupId>
    <artifactId>cutstock-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>cutstock-examples</artifactId>
  <name>Cutstock examples</name>
  <description>Sample programs, and the test of the manual's code and links.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cutstock</groupId>
      <artifactId>cutstock-lp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutstock</groupId>
      <artifactId>cutstock-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
