@echo off
rem Runs Vole with the jars in lib, beside this folder or in VOLE_JARS.
rem VOLE_OPTS holds further options for Java, such as -Xmx8g, and VOLE_PLUGINS further jars, such as a scheme's.
setlocal
if not defined VOLE_JARS set "VOLE_JARS=%~dp0..\lib"
set "VOLE_PATH=%VOLE_JARS%\*"
if defined VOLE_PLUGINS set "VOLE_PATH=%VOLE_PATH%;%VOLE_PLUGINS%"
set "VOLE_JAVA=java"
if defined JAVA_HOME set "VOLE_JAVA=%JAVA_HOME%\bin\java"

rem timeout refuses to run when input is redirected, which is the nearest test for a terminal.
set "VOLE_TERMINAL=false"
timeout /t 0 >nul 2>&1 && set "VOLE_TERMINAL=true"

rem Vole writes UTF-8. chcp prints the code page after a colon, in some languages with a full stop, and it would
rem swallow redirected input.
set "VOLE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "VOLE_PAGE=%%p"
if defined VOLE_PAGE chcp 65001 <nul >nul 2>&1
"%VOLE_JAVA%" -XX:+UseSerialGC -Dvole.terminal=%VOLE_TERMINAL% %VOLE_OPTS% -cp "%VOLE_PATH%" dev.vole.cli.Main %*
set "VOLE_STATUS=%errorlevel%"
if defined VOLE_PAGE chcp %VOLE_PAGE% <nul >nul 2>&1
exit /b %VOLE_STATUS%
