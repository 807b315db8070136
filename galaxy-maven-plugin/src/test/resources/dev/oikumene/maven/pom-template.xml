<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>test.game</groupId>
  <artifactId>@artifactId@</artifactId>
  <version>@version@</version>
  <packaging>@packaging@</packaging>
  @extra@
  <build>
    <plugins>
      <plugin>
        <groupId>dev.oikumene</groupId>
        <artifactId>galaxy-maven-plugin</artifactId>
        <version>@plugin.version@</version>
        <configuration>@configuration@</configuration>
        <executions>@executions@</executions>
      </plugin>
    </plugins>
  </build>
</project>
