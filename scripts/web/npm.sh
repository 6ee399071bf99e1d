#!/bin/sh
# Installs the tools of host/web/package-lock.json, unless they are there already.
set -eu
cd "$(dirname "$0")/../../host/web"

cmp -s package-lock.json node_modules/installed.json && exit
echo "Installing the web page's tools with npm."
npm ci --ignore-scripts --no-audit --no-fund --loglevel error
cp package-lock.json node_modules/installed.json
