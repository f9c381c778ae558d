@echo off
rem Runs Vole from a checkout, building it first if its jars are missing or older than the source.
rem VOLE_OPTS holds further options for Java, such as -Xmx8g.
setlocal
set "VOLE_ROOT=%~dp0"


rem A symbolic link to this file stands for the checkout that it points into.
if not exist "%VOLE_ROOT%cli\pom.xml" (
  set "VOLE_LINK=%~f0"
  for /f "usebackq delims=" %%d in (`powershell -NoProfile -Command "Split-Path (Get-Item -LiteralPath $env:VOLE_LINK).Target"`) do set "VOLE_ROOT=%%d\"
)
set "VOLE_BUILD=%VOLE_ROOT%cli\target\launcher"

if not exist "%VOLE_BUILD%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:VOLE_ROOT; $built = (Get-Item cli\target\launcher\built).LastWriteTime; $source = @(Get-Item pom.xml, *\pom.xml, examples\*.*) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($source | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo vole: building; this happens only after the source changes 1>&2
pushd "%VOLE_ROOT%"
for /d %%m in (*) do if exist "%%m\target\launcher" rmdir /s /q "%%m\target\launcher"
call mvn --batch-mode --quiet -Dlauncher package 1>&2
if errorlevel 1 (
  popd
  echo vole: the build failed 1>&2
  exit /b 70
)
popd
type nul >"%VOLE_BUILD%\built"

:run
set "VOLE_JARS=%VOLE_BUILD%\lib"
"%VOLE_ROOT%cli\src\dist\bin\vole.cmd" %*
