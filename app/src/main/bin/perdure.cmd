@echo off
rem Runs Perdure from its unpacked release. Needs Java 17 or newer; PERDURE_JAVA_OPTS goes to Java.
rem It has no bracketed blocks, which a path such as "Program Files (x86)" would end.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "P_HOME=%%~fF"
for %%F in ("%P_HOME%") do set "P_CACHE=%LOCALAPPDATA%\perdure\%%~nxF"

set "P_JAVA="
if defined JAVA_HOME set "P_JAVA=%JAVA_HOME:"=%"
if defined P_JAVA set "P_JAVA=%P_JAVA%\bin\java.exe"
if exist "%P_JAVA%" goto flags
for %%F in (java.exe) do set "P_JAVA=%%~$PATH:F"
if exist "%P_JAVA%" goto flags
echo Error: Perdure needs Java 17 or newer. Install it, or set JAVA_HOME.>&2
exit /b 1

:flags
rem Java does not start with two collectors, so ours is for users who name none.
set "P_GC=-XX:+UseSerialGC -Xmn16m -XX:PretenureSizeThreshold=512k"
set P_OPTIONS=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %PERDURE_JAVA_OPTS% -
set "P_OPTIONS=%P_OPTIONS:"= %"
for %%G in (Serial Parallel G1 Z Shenandoah Epsilon) do call :unless_named %%G
rem The shell launcher says why each of these is here.
set "P_FLAGS=-XX:-UsePerfData -XX:MaxRAMPercentage=60 -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr %P_GC%"
set "P_FLAGS=%P_FLAGS% -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=300000"
set "P_FLAGS=%P_FLAGS% -XX:Tier4BackEdgeThreshold=1000000 -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls"
set "P_FLAGS=%P_FLAGS% -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts"

rem A class-data archive halves the time to start. It is made anew when Java, the release or its place has changed.
set "P_ARCHIVE=%P_CACHE%\classes.jsa"
for %%F in ("%P_JAVA%") do set "P_KEY=%%~fF %%~zF %%~tF"
for %%F in ("%P_HOME%\lib") do set "P_KEY=%P_KEY% %%~fF %%~tF"
set "P_MADE="
if exist "%P_CACHE%\made-for" set /p P_MADE=<"%P_CACHE%\made-for"
if defined P_MADE set "P_MADE=%P_MADE:"=%"
if defined LOCALAPPDATA if not "%P_MADE%"=="%P_KEY%" call :make_archive <nul >nul 2>&1
set "P_SHARE="
if exist "%P_ARCHIVE%" set P_SHARE="-XX:SharedArchiveFile=%P_ARCHIVE%"

rem The web server's jars would slow the start of every other command, and those name themselves first.
set "P_CLASSES=%P_HOME%\lib\*;%P_HOME%\lib\web\*"
set P_FIRST=-%1
set "P_FIRST=%P_FIRST:"=%"
if not "%P_FIRST%"=="-serve" if not "%P_FIRST:~0,2%"=="--" set "P_CLASSES=%P_HOME%\lib\*"

"%P_JAVA%" %P_FLAGS% %P_SHARE% %PERDURE_JAVA_OPTS% "-Dperdure.home=%P_HOME%" -cp "%P_CLASSES%" dev.perdure.app.Main %*
exit /b %ERRORLEVEL%

:unless_named
call set "P_REST=%%P_OPTIONS:+Use%1GC=%%"
if not "%P_REST%"=="%P_OPTIONS%" set "P_GC="
exit /b

:make_archive
if not exist "%P_CACHE%" mkdir "%P_CACHE%"
>"%P_CACHE%\made-for" echo "%P_KEY%"
if not exist "%P_CACHE%\made-for" exit /b
if exist "%P_ARCHIVE%" del /f "%P_ARCHIVE%"
set "P_DRAFT=%P_CACHE%\%RANDOM%"
"%P_JAVA%" %P_FLAGS% "-XX:DumpLoadedClassList=%P_DRAFT%.list" "-Dperdure.home=%P_HOME%" -cp "%P_HOME%\lib\*" dev.perdure.app.Rehearsal
"%P_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%P_DRAFT%.list" "-XX:SharedArchiveFile=%P_DRAFT%" -cp "%P_HOME%\lib\*"
if not errorlevel 1 move /y "%P_DRAFT%" "%P_ARCHIVE%"
del /f "%P_DRAFT%.list"
exit /b
