<?xml version="1.0" encoding="UTF-8"?>
<!-- Unconfigured, Logback would print every stage of every test. -->
<configuration>
  <root level="OFF"/>
</configuration>
