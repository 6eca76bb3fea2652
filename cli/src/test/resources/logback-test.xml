<!-- The tests have Logback on their class path, and its default logs everything. -->
<configuration>
  <root level="OFF"/>
</configuration>
