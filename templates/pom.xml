<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gavel</groupId>
    <artifactId>gavel</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gavel-templates</artifactId>
  <description>StringTemplate groups and Verilog primitives</description>

  <dependencies>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>ST4</artifactId>
      <version>4.3.4</version>
    </dependency>
  </dependencies>
</project>
