@echo off
rem Runs Thiele from its archive. THIELE_OPTS holds further options for Java.
rem It has no blocks in parentheses, which a path such as "Program Files (x86)" would end.
setlocal DisableDelayedExpansion
set "JAR=%~dp0..\lib\thiele.jar"
if defined THIELE_JAR set "JAR=%THIELE_JAR%"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto nojava
"%JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto nojava

rem The reasons for these options are in the shell launcher.
set "COMPILER="
for %%c in (run check pellet diagnose) do if "%~1"=="%%c" set "COMPILER=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=3000"
if "%~1"=="serve" set "COMPILER=-XX:InitialRAMPercentage=0.1"
set "CLASSES="
if exist "%JAR:~0,-4%.jsa" set CLASSES=-Xshare:auto -XX:SharedArchiveFile="%JAR:~0,-4%.jsa" -Xlog:disable

rem Thiele writes UTF-8. The console's code page outlives this script, so it is put back.
set "CODEPAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODEPAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%JAVA%" -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:-UsePerfData -Dfile.encoding=UTF-8 %COMPILER% %THIELE_OPTS% %CLASSES% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if defined CODEPAGE chcp %CODEPAGE% <nul >nul 2>&1
exit /b %STATUS%

:nojava
>&2 echo thiele: Java 17 or newer is needed. Install it, or set JAVA_HOME.
exit /b 1
