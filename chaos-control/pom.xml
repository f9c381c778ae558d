<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vole</groupId>
    <artifactId>vole</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>chaos-control</artifactId>
  <description>Hybrid, OGY and state feedback control of maps</description>

  <properties>
    <module.package>dev.vole.control</module.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.vole</groupId>
      <artifactId>analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <version>2.5.8</version>
    </dependency>
  </dependencies>
</project>
