<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <logger name="roundcut" level="INFO"/>
  <root level="OFF"/>
</configuration>
