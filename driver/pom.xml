<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gavel</groupId>
    <artifactId>gavel</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>gavel-driver</artifactId>
  <description>The command line, the package graph and simulator linking</description>

  <dependencies>
    <dependency>
      <groupId>dev.gavel</groupId>
      <artifactId>gavel-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gavel</groupId>
      <artifactId>gavel-scheduler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gavel</groupId>
      <artifactId>gavel-codegen-verilog</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
