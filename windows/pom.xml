<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dot8</groupId>
    <artifactId>dot8</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>windows</artifactId>
  <description>The Windows side of the platform interfaces</description>

  <dependencies>
    <dependency>
      <groupId>org.dot8</groupId>
      <artifactId>device-adapters</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dot8</groupId>
      <artifactId>screen-readers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna-platform</artifactId>
      <version>${jna.version}</version>
    </dependency>
  </dependencies>
</project>
