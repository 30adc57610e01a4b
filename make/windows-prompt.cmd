@echo off
rem Opens a command prompt that knows samkit's commands. Nothing is installed.
set "PATH=%~dp0bin;%PATH%"
title samkit
echo The commands of samkit work in this window. README.html begins the manual. Try:
echo.
echo   sam-check examples\israel\raw.csv --accounts examples\israel\accounts.yaml
echo.
cmd /k
