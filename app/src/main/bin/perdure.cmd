@echo off
rem Runs Perdure from its unpacked release. Needs Java 17 or newer; PERDURE_JAVA_OPTS goes to Java.
setlocal
set "PERDURE_HOME=%~dp0.."
set "PERDURE_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "PERDURE_JAVA=%JAVA_HOME%\bin\java.exe"
"%PERDURE_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=60 %PERDURE_JAVA_OPTS% "-Dperdure.home=%PERDURE_HOME%" -cp "%PERDURE_HOME%\lib\*" dev.perdure.app.Main %*
exit /b %ERRORLEVEL%
