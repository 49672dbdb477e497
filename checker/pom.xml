<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.chi</groupId>
    <artifactId>chi-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>chi-checker</artifactId>
  <name>Chi certificate checker</name>
  <description>Checks certificates of lower bounds, with nothing but the JDK</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.chi.checker.CheckerCommand</mainClass>
            </manifest>
            <manifestEntries>
              <Automatic-Module-Name>dev.chi.checker</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
