<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Standard output is for results alone. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{"yyyy-MM-dd'T'HH:mm:ss.SSSX", UTC} %level %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="roundcut" level="INFO"/>
  <!-- A fault in a Parquet file becomes an error message, which says all there is to say. -->
  <logger name="org.apache.parquet" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
