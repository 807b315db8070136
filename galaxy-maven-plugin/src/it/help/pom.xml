<?xml version="1.0" encoding="UTF-8"?>
<!-- `mvn galaxy:help` finds the plugin by its prefix, and needs no configuration. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>test.game</groupId>
  <artifactId>help</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.oikumene</groupId>
        <artifactId>galaxy-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </build>
</project>
