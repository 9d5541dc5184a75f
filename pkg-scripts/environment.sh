# Shared by the scripts in this folder, which source it. Leaves the shell in the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Built tools live outside the checkout, so that clones share them.
cache="${XDG_CACHE_HOME:-$HOME/.cache}/lacuna"
wasm_target=wasm32-unknown-unknown
bindgen_version="$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"$/\1/p;}' Cargo.lock)"
bindgen="$cache/bin/bindgen-$bindgen_version"

for argument in "$@"; do
  if [ "$argument" = --yes ]; then export LACUNA_YES=1; fi
done

fail() {
  echo "error: $*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# Whether the `rustc` on the PATH has a standard library for WebAssembly.
has_wasm_target() {
  local folder
  folder="$(rustc --print target-libdir --target "$wasm_target" 2>/dev/null)" && compgen -G "$folder/libstd-*" >/dev/null
}

# Debian's versioned linker for WebAssembly, if there is one.
debian_linker() { compgen -G '/usr/bin/wasm-ld-*' | sort -V | tail -n 1; }

# Whether Debian's Rust can build the standard library from its sources.
has_debian_route() {
  [ -x /usr/bin/cargo ] && [ -x /usr/bin/rustc ] && [ -n "$(debian_linker)" ] &&
    [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]
}
