<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Copy this folder and give it your own coordinates. The version is the galaxy's version. -->
  <groupId>dev.oikumene</groupId>
  <artifactId>sample-game-data</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <!-- As a property, the seed can be overridden for one run: -Dgalaxy.seed=another -Dgalaxy.lock.skip
         After changing the seed or a parameter for good, run `mvn galaxy:lock`. -->
    <galaxy.seed>oikumene-alpha-1</galaxy.seed>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.oikumene</groupId>
        <artifactId>galaxy-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <configuration>
          <seed>${galaxy.seed}</seed>
          <edition>2</edition>
          <canon>canon</canon> <!-- what the writers have decided -->
          <!-- The rest is optional, and shown at its defaults. `mvn galaxy:help` lists every parameter. -->
          <stars>
            <arms>4</arms>
            <size>4000</size>
          </stars>
          <costMap>
            <fillProbability>0.45</fillProbability>
          </costMap>
          <oikumene>
            <targetCount>250</targetCount>
          </oikumene>
          <routes>
            <maxRange>40</maxRange>
          </routes>
          <!-- Surfaces of chosen planets, in target/worlds. Leave this out if you need none. -->
          <worlds>
            <world>
              <id>home</id>
              <system>habitable</system> <!-- the Earth-like main world nearest the capital -->
              <globe/>
              <strategyMap><players>4</players></strategyMap>
              <continent><preset>province</preset></continent>
            </world>
          </worlds>
        </configuration>
        <!-- These are the goals' default phases. Naming them lets `mvn clean` run before the plugin is built. -->
        <executions>
          <execution>
            <id>generate</id>
            <phase>generate-resources</phase>
            <goals><goal>generate</goal><goal>worlds</goal></goals>
          </execution>
          <execution>
            <id>package</id>
            <phase>package</phase>
            <goals><goal>package</goal><goal>npm</goal></goals>
          </execution>
          <execution>
            <id>check</id>
            <phase>verify</phase>
            <goals><goal>check</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
