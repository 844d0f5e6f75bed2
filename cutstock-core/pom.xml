<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutstock</groupId>
    <artifactId>cutstock-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cutstock-core</artifactId>
  <description>The problem, its schemas and its plans. No solver, no I/O, no threads.</description>
</project>
