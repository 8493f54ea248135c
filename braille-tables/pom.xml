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
</project>
