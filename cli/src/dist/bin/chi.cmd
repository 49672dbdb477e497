@echo off
rem Runs an installed Chi. JAVA_HOME chooses the JDK. JAVA_OPTS adds JVM flags, which win over those set here.
setlocal DisableDelayedExpansion

set "CHI_JAVA=java.exe"
if not defined JAVA_HOME goto onPath
set "CHI_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%CHI_JAVA%" goto run
goto noJava

:onPath
where /q java.exe
if errorlevel 1 goto noJava

:run
"%CHI_JAVA%" -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=70 %JAVA_OPTS% -jar "%~dp0..\libexec\chi.jar" %*
exit /b %ERRORLEVEL%

:noJava
echo chi: cannot find "%CHI_JAVA%"; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1
