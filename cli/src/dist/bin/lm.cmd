@echo off
rem Starts the LM Nodes command line. JAVA_HOME picks the Java; JAVA_OPTS passes options such as -Xmx8g.
setlocal
set "LM_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "LM_JAVA=%JAVA_HOME%\bin\java.exe"
"%LM_JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%~dp0..\lib\lmnodes-cli.jar" %*
exit /b %ERRORLEVEL%
