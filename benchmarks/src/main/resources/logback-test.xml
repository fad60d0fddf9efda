<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output is for the tables alone. This file's name lets it win
     over the logback.xml in the embedded broker's jar. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%msg%n</pattern>
    </encoder>
  </appender>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
