<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.vole</groupId>
    <artifactId>vole</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>model-api</artifactId>
  <description>Expressions, the model language, derivatives, intervals and compiled kernels</description>

  <properties>
    <module.package>dev.vole.model</module.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>
</project>
