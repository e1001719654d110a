@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-DontCompileHugeMethods -XX:+UseParallelGC -XX:-UsePerfData -Xss16m %JAVA_OPTS% -jar "%~dp0..\lib\code2diagram.jar" %*
exit /b %ERRORLEVEL%
