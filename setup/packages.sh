# shellcheck shell=bash
# The Debian packages that the project needs, and the function that installs the missing ones.

BUILD_PACKAGES=(
  g++ cmake ninja-build pkg-config
  libboost-graph-dev libcadical-dev libcli11-dev coinor-libclp-dev
  nlohmann-json3-dev
  zlib1g-dev libbz2-dev liblzma-dev libzstd-dev libzip-dev libexpat1-dev libutf8proc-dev
)

TEST_PACKAGES=(
  libgtest-dev libgmock-dev liblemon-dev python3 bzip2 xz-utils zstd zip
  python3-dev pybind11-dev python3-pytest python3-pandas python3-networkx python3-openpyxl
  python3-scipy
)

CHECK_PACKAGES=(
  clasp toulbar2 z3 coinor-cbc cadical parallel chromium
  ccache clang-format-16 clang-tidy-16 flake8 mypy
  dpkg-dev file git python3-pip python3-setuptools python3-venv python3-wheel
)

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system; going on as if these were installed: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}
