#!/bin/sh
# usage: system-packages.sh runtime|tests
# Installs whichever system packages are missing on Debian and Ubuntu, and names them elsewhere.
# Exits with 1 if any is still missing.
set -eu

missing=
need() { # PACKAGE TEST...
  package=$1
  shift
  "$@" >/dev/null 2>&1 || missing="$missing $package"
}

has_library() {
  { /sbin/ldconfig -p || ldconfig -p; } | grep -q "$1" ||
    ls /opt/homebrew/lib/"$1"* || ls /usr/local/lib/"$1"*
}

has_vulkan_driver() {
  [ -n "${VK_DRIVER_FILES:-}${VK_ICD_FILENAMES:-}" ] ||
    ls /usr/share/vulkan/icd.d/*.json || ls /etc/vulkan/icd.d/*.json
}

has_chromium() {
  command -v chromium || command -v chromium-browser || command -v google-chrome
}

system=$(uname -s)
case $system in
  Linux | Darwin) need libsdl2-2.0-0 has_library libSDL2-2.0 ;;
  *) need libsdl2-2.0-0 command -v SDL2.dll ;;
esac
if [ "$system" = Linux ]; then
  need libvulkan1 has_library libvulkan.so.1
  need mesa-vulkan-drivers has_vulkan_driver
fi

if [ "$1" = tests ]; then
  need xvfb command -v Xvfb
  need xdotool command -v xdotool
  need openbox command -v openbox
  need x11-apps command -v xwd
  need chromium has_chromium
  need glslang-tools command -v glslangValidator
  need libenet7 has_library libenet
  need lame command -v lame
  need vorbis-tools command -v oggenc
  need gcc command -v cc
  need libopenxr-loader1 has_library libopenxr_loader.so.1
  need libopenxr-dev test -f /usr/include/openxr/openxr.h
  need libvulkan-dev test -f /usr/include/vulkan/vulkan_core.h
  need openxr-layer-corevalidation ls /usr/share/openxr/1/api_layers/*/*core_validation*
  need libluajit-5.1-2 has_library libluajit-5.1
  need libluajit-5.1-dev test -f /usr/include/luajit-2.1/lua.h
  need lua-check command -v luacheck
fi

[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Please install what Debian calls:$missing" >&2
  echo "  Fedora: dnf install SDL2 vulkan-loader mesa-vulkan-drivers" >&2
  echo "  Arch: pacman -S sdl2-compat vulkan-icd-loader, and your card's Vulkan driver" >&2
  echo "  macOS: brew install sdl2" >&2
  echo "  Windows: put SDL2.dll on the PATH" >&2
  exit 1
fi

sudo=
if [ "$(id -u)" != 0 ]; then
  sudo=sudo
  answer=n
  if [ -t 0 ] && [ -t 2 ]; then
    printf 'These packages are missing:%s\nInstall them with sudo? [y/N] ' "$missing" >&2
    read -r answer || answer=n
  fi
  case $answer in
    y* | Y*) ;;
    *) echo "To install what is missing: sudo apt-get install$missing" >&2 && exit 1 ;;
  esac
fi

echo "Installing:$missing" >&2
$sudo apt-get update -qq >&2 </dev/null || true # One broken source should not stop the rest.
# shellcheck disable=SC2086
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing \
  >/dev/null </dev/null
