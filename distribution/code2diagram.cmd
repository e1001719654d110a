@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "GC=-XX:+UseParallelGC -XX:GCTimeLimit=90 -XX:GCHeapFreeLimit=20"
set JAVA_OPTS 2>nul | findstr /c:"GC" >nul && set "GC="
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-DontCompileHugeMethods %GC% -XX:-UsePerfData -Xss16m %JAVA_OPTS% -jar "%~dp0..\lib\code2diagram.jar" %*
exit /b %ERRORLEVEL%
