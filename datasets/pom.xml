<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.chi</groupId>
    <artifactId>chi-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>chi-datasets</artifactId>
  <name>Chi datasets</name>
  <description>Small generated collections with their chromatic numbers</description>

  <dependencies>
    <dependency>
      <groupId>dev.chi</groupId>
      <artifactId>chi-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>dev/chi/datasets</targetPath>
        <includes>
          <include>*.g6</include>
          <include>expected.tsv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
