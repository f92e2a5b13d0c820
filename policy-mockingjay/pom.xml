<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>llcsim</groupId>
    <artifactId>llcsim</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>policy-mockingjay</artifactId>
  <description>Mockingjay.</description>

  <dependencies>
    <dependency>
      <groupId>llcsim</groupId>
      <artifactId>sim-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>llcsim</groupId>
      <artifactId>sim-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
