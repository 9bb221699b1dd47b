@echo off
rem Starts Takt's command line. It needs Java 17 or later; TAKT_JAVA_OPTIONS go to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\takt.jar"
if defined TAKT_CLASSPATH set "JARS=%JARS%;%TAKT_CLASSPATH%"
set "COLLECTOR=-XX:+UseSerialGC"
rem Java refuses two collectors, and these options may name one.
for %%v in (TAKT_JAVA_OPTIONS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%v set "COLLECTOR="
"%JAVA%" %COLLECTOR% %TAKT_JAVA_OPTIONS% -cp "%JARS%" dev.takt.cli.Main %*
exit /b %ERRORLEVEL%
