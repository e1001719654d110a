@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "GC=-XX:+UseParallelGC -XX:GCTimeLimit=90 -XX:GCHeapFreeLimit=20"
rem Java refuses to start with two collectors, so the user's choice holds. A file of options may hold one too.
set | findstr /i /b "JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r "+Use[A-Za-z0-9]*GC @ VMOptionsFile XX:Flags" >nul && set "GC="
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-DontCompileHugeMethods %GC% -XX:-UsePerfData -Xss16m %JAVA_OPTS% -jar "%~dp0..\lib\code2diagram.jar" %*
exit /b %ERRORLEVEL%
