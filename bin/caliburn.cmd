@echo off
rem Runs Caliburn on Windows, from an installed archive or from a checkout in which the jar has been built.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds options such as -Xmx2g.
setlocal EnableExtensions DisableDelayedExpansion

set "jar=%~dp0..\lib\caliburn.jar"
if exist "%~dp0..\pom.xml" set "jar=%~dp0..\target\caliburn.jar"
if not exist "%jar%" goto nojar

if defined JAVA_HOME goto home
set "java=java.exe"
where /q java.exe || goto nojava
goto run

:home
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java.exe"
if not exist "%java%" goto nojava

:run
set collector="@%~dp0collector.options"
set "chosen=UseSerialGC UseParallelGC UseZGC UseShenandoahGC UseEpsilonGC :-UseG1GC AggressiveHeap @ XX:Flags= VMOptionsFile="
(set JAVA_TOOL_OPTIONS& set JDK_JAVA_OPTIONS& set _JAVA_OPTIONS& set JAVA_OPTS) 2>nul | findstr /l "%chosen%" >nul
if not errorlevel 1 set "collector="
"%java%" %collector% "@%~dp0compiler.options" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojar
>&2 echo error: caliburn.jar is missing. In a checkout, build it with: mvn -Dquick -Dmaven.test.skip package
exit /b 1

:nojava
>&2 echo error: Caliburn needs Java 17 or newer. Install a JDK, or set JAVA_HOME.
exit /b 1
