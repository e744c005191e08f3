@echo off
rem Runs Perdure from its unpacked release. Needs Java 17 or newer; PERDURE_JAVA_OPTS goes to Java.
setlocal
set "PERDURE_HOME=%~dp0.."
set "PERDURE_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "PERDURE_JAVA=%JAVA_HOME%\bin\java.exe"
rem Java does not start with two collectors, so ours is for users who name none.
set "PERDURE_GC=-XX:+UseSerialGC"
set JAVA_TOOL_OPTIONS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "PERDURE_GC="
set JDK_JAVA_OPTIONS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "PERDURE_GC="
set PERDURE_JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "PERDURE_GC="
"%PERDURE_JAVA%" %PERDURE_GC% -XX:-UsePerfData -XX:MaxRAMPercentage=60 -XX:TieredStopAtLevel=1 %PERDURE_JAVA_OPTS% "-Dperdure.home=%PERDURE_HOME%" -cp "%PERDURE_HOME%\lib\*;%PERDURE_HOME%\lib\web\*" dev.perdure.app.Main %*
exit /b %ERRORLEVEL%
