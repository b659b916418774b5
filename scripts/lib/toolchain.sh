# shellcheck shell=bash
# Finds or installs everything that builds the node and its Wasm runtime. Source it, then call
# `ensure_toolchain`.

PROJECT_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # For the scripts that source this file.
readonly PROJECT_ROOT
readonly WASM_TARGET=wasm32v1-none
readonly OLDEST_RUST_MINOR=95
readonly DEBIAN_RUST_PACKAGES=(rustc-web cargo-web rust-web-src rust-web-llvm lld-22
	rust-web-clippy rustfmt-web)

say() { printf '==> %s\n' "$*" >&2; }

fail() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() {
	if [[ $EUID -eq 0 ]]; then
		"$@"
	elif has sudo; then
		sudo "$@"
	else
		fail "'$*' needs root, and sudo is missing. Run it as root, then try again."
	fi
}

install_packages() {
	has apt-get || fail "apt-get is missing. Install your system's equivalent of: $*"
	say "Installing system packages: $*"
	as_root apt-get update -qq >&2
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y -qq --no-install-recommends "$@" >&2 ||
		fail "apt-get could not install: $*"
}

# ensure_command COMMAND PACKAGE
ensure_command() { has "$1" || install_packages "$2"; }

ensure_build_packages() {
	local missing=()
	has c++ && has make || missing+=(build-essential)
	has pkg-config || missing+=(pkg-config)
	has protoc || missing+=(protobuf-compiler)
	if has apt-get; then
		[[ -e /usr/include/google/protobuf/descriptor.proto ]] || missing+=(libprotobuf-dev)
		[[ -e /usr/include/openssl/ssl.h ]] || missing+=(libssl-dev)
		[[ -e /etc/ssl/certs/ca-certificates.crt ]] || missing+=(ca-certificates)
	fi
	[[ ${#missing[@]} -eq 0 ]] || install_packages "${missing[@]}"
}

# is_recent RUSTC
is_recent() {
	local version
	version=$("$1" --version 2>/dev/null) || return 1
	[[ $version =~ ^rustc\ 1\.([0-9]+) ]] && ((BASH_REMATCH[1] >= OLDEST_RUST_MINOR))
}

# builds_wasm RUSTC. Compiling also catches a target left behind by an older compiler.
builds_wasm() {
	is_recent "$1" &&
		"$1" - --crate-type lib --target "$WASM_TARGET" --emit metadata=- \
			<<<'#![no_std] extern crate alloc;' >/dev/null 2>&1
}

# An older default toolchain stays the user's default.
supply_with_rustup() {
	has rustup || return 1
	if is_recent rustc; then
		say "Adding the $WASM_TARGET target with rustup"
		timeout --foreground 90 rustup target add "$WASM_TARGET" >&2 && builds_wasm rustc
		return
	fi
	local release=1.$OLDEST_RUST_MINOR
	if ! RUSTUP_AUTO_INSTALL=0 RUSTUP_TOOLCHAIN=$release builds_wasm rustc; then
		say "Installing Rust $release with rustup"
		timeout --foreground 600 rustup toolchain install "$release" --no-self-update \
			--profile minimal --target "$WASM_TARGET" >&2 || return 1
	fi
	RUSTUP_TOOLCHAIN=$release builds_wasm rustc && export RUSTUP_TOOLCHAIN=$release
}

debian_has_rust() {
	has apt-get && as_root apt-get update -qq >&2 &&
		apt-cache show "${DEBIAN_RUST_PACKAGES[@]}" >/dev/null 2>&1
}

# Debian ships the standard library's source but no build of it for our target.
build_wasm_libraries() {
	say "Building Rust's core libraries for $WASM_TARGET (about 30 seconds)"
	local scratch libraries
	scratch=$(mktemp -d)
	libraries=$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib
	printf '[package]\nname = "empty"\nedition = "2021"\n[lib]\npath = "lib.rs"\n[workspace]\n' \
		>"$scratch/Cargo.toml"
	echo '#![no_std]' >"$scratch/lib.rs"
	RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
		cargo build --quiet --release --manifest-path "$scratch/Cargo.toml" \
		--target-dir "$scratch/target" --target "$WASM_TARGET" \
		-Zbuild-std=core,alloc -Zbuild-std-features=compiler-builtins-mem >&2
	as_root rm -rf "$libraries"
	as_root install -D -m 644 -t "$libraries" \
		"$scratch/target/$WASM_TARGET"/release/deps/lib{core,alloc,compiler_builtins}-*
	rm -rf "$scratch"
}

# Cargo prefers its own bin directory for subcommands unless PATH lists that directory too.
prefer_debian_rust() { export PATH="/usr/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"; }

ensure_toolchain() {
	ensure_build_packages
	has rustc || PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
	if builds_wasm rustc; then
		return
	elif builds_wasm /usr/bin/rustc; then
		prefer_debian_rust
	elif ! supply_with_rustup; then
		local remedy="Install rustup, let it download, and try again."
		debian_has_rust || fail "this needs Rust 1.$OLDEST_RUST_MINOR+ with $WASM_TARGET. $remedy"
		say "rustup cannot supply Rust 1.$OLDEST_RUST_MINOR+ with $WASM_TARGET; using Debian's Rust"
		install_packages "${DEBIAN_RUST_PACKAGES[@]}"
		prefer_debian_rust
		build_wasm_libraries
		builds_wasm rustc || fail "Debian's Rust does not build for $WASM_TARGET. $remedy"
	fi
}
