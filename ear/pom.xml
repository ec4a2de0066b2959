<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>paike</groupId>
    <artifactId>paike</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>paike-ear</artifactId>
  <packaging>pom</packaging>
  <description>Packaging, and tests of the whole.</description>

  <dependencies>
    <dependency>
      <groupId>paike</groupId>
      <artifactId>paike-ejb</artifactId>
    </dependency>
    <dependency>
      <groupId>paike</groupId>
      <artifactId>paike-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>paike</groupId>
      <artifactId>paike-web</artifactId>
      <type>war</type>
    </dependency>
  </dependencies>
</project>
