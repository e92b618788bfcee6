<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lmnodes</groupId>
    <artifactId>lmnodes-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <!-- Tycho finds this module under the name and the lowest version that the plugin requires. -->
  <artifactId>org.knime.core</artifactId>
  <version>5.4.0</version>
  <packaging>eclipse-plugin</packaging>
  <name>LM Nodes KNIME declarations</name>
  <description>
    The members of KNIME's API that this project calls, declared without behaviour so that it compiles
    where no KNIME is installed. They are never shipped and never run.
  </description>

  <properties>
    <maven.compiler.outputDirectory>${project.build.directory}/lint-classes</maven.compiler.outputDirectory>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
