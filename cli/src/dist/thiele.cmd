@echo off
rem Runs Thiele from its archive. THIELE_OPTS holds further options for Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:FreqInlineSize=100 %THIELE_OPTS% -jar "%~dp0..\lib\thiele.jar" %*
exit /b %ERRORLEVEL%
