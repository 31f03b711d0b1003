# shellcheck shell=bash
# What ./run, ./run-tests and the checks share.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
source "$ROOT/setup/packages.sh"
# With relative paths, a copy of the tree in another place finds the same objects in ccache.
export CCACHE_BASEDIR=$ROOT

# configure FOLDER [CMAKE ARGUMENT...]: an existing folder keeps its generator.
configure() {
  local folder=$ROOT/$1 fresh=()
  shift
  if [[ ! -f $folder/CMakeCache.txt ]]; then
    if command -v ninja >/dev/null; then fresh+=(-G Ninja); fi
    if command -v ccache >/dev/null; then fresh+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache); fi
  fi
  cmake -S "$ROOT" -B "$folder" "${fresh[@]}" "$@" >/dev/null
}

# build FOLDER [TARGET]
build() {
  cmake --build "$ROOT/$1" --parallel "$(nproc)" ${2:+--target "$2"} >&2
}
