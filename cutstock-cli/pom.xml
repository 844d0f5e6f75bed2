<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutstock</groupId>
    <artifactId>cutstock-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cutstock-cli</artifactId>
  <description>The command and the planning screen.</description>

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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
