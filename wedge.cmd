@echo off
rem Starts Wedgekit from a release archive, or from a source tree after "mvn package".
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "JAR=%~dp0wedgekit.jar"
if not exist "%JAR%" set "JAR=%~dp0target\wedgekit.jar"
if not exist "%JAR%" (
  echo wedge: wedgekit.jar was not found. In a source tree, run "mvn package" first. 1>&2
  exit /b 2
)

"%JAVA%" --add-modules=jdk.incubator.vector -XX:-DontCompileHugeMethods -XX:+UseSerialGC ^
  %WEDGE_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
