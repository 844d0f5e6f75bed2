<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutstock</groupId>
    <artifactId>cutstock-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>cutstock-core</artifactId>
  <name>Cutstock core</name>
  <description>The problem, its schemas and its plans. No solver, no I/O, no threads.</description>

  <build>
    <plugins>
      <!-- Other modules' tests use the books in org.cutstock.fixture and the rules in org.cutstock.guard. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>org/cutstock/fixture/**</include>
                <include>org/cutstock/guard/**</include>
              </includes>
              <excludes>
                <exclude>**/ListingTest*</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
