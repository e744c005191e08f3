<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.perdure</groupId>
    <artifactId>perdure</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>model-fatigue</artifactId>
  <version>1.0.0</version>
  <description>The random fatigue-limit model, and crack growth by Paris's law.</description>

  <properties>
    <module.name>dev.perdure.model.fatigue</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.perdure</groupId>
      <artifactId>framework-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.perdure</groupId>
      <artifactId>framework-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>module-rules</id>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>dev.perdure</exclude>
                    <exclude>com.google.inject</exclude>
                  </excludes>
                  <includes>
                    <include>dev.perdure:framework-api:*:jar:provided</include>
                    <include>dev.perdure:framework-*:*:jar:test</include>
                  </includes>
                  <message>A model compiles against framework-api alone.</message>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
