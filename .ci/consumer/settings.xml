<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills an empty Maven repository from the user's usual one, and downloads only what that lacks. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <profiles>
    <profile>
      <id>cache</id>
      <repositories>
        <repository>
          <id>cache</id>
          <url>file://${user.home}/.m2/repository</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>cache</id>
          <url>file://${user.home}/.m2/repository</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>cache</activeProfile>
  </activeProfiles>
</settings>
