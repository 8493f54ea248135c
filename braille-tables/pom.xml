<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dot8</groupId>
    <artifactId>dot8</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>braille-tables</artifactId>
  <description>Cells, character codes and dot tables; depends on the JDK alone</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- Helpers for other modules' tests. A build without tests must still find the jar. -->
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Runs only on request: mvn -pl braille-tables javadoc:javadoc -->
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <excludePackageNames>org.dot8.export:org.dot8.manuscript:org.dot8.messages:org.dot8.notation:org.dot8.pages:org.dot8.text:org.dot8.wording</excludePackageNames>
          <doclint>all,-missing</doclint>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
