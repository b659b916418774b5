# shellcheck shell=bash
# Finds or installs everything that builds the node and its Wasm runtime. Source it, then call
# `ensure_toolchain`. Whatever needs root or changes a toolchain goes through `confirm` first.

PROJECT_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # For the scripts that source this file.
readonly PROJECT_ROOT
readonly WASM_TARGET=wasm32v1-none
readonly OLDEST_RUST_MINOR=95
readonly RUST_BY_HAND="with rustup installed, run \
'rustup toolchain install 1.$OLDEST_RUST_MINOR --target $WASM_TARGET'."
readonly DEBIAN_RUST_PACKAGES=(rustc-web cargo-web rust-web-src rust-web-llvm lld-22
	rust-web-clippy rustfmt-web)
# Not read-only, so that scripts/test-setup can keep clear of the real one.
DEBIAN_BIN=/usr/bin

say() { printf '==> %s\n' "$*" >&2; }

fail() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

has_terminal() { (: </dev/tty) 2>/dev/null; }

# Whether another process group holds the terminal. `ps` may not be installed yet.
in_background() {
	local stat group foreground
	read -r stat 2>/dev/null </proc/self/stat || return 1
	read -r _ _ group _ _ foreground _ <<<"${stat##*) }"
	[[ $group != "$foreground" ]]
}

# confirm PLAN REMEDY says the plan and, at a terminal, asks. A refusal exits rather than returns,
# so that no caller can take it for a failure and try another installation.
confirm() {
	local plan="About to $1" answer
	say "$plan"
	[[ -z ${CI:-} ]] && has_terminal || return 0
	# Reading would suspend a background job, perhaps with nobody to resume it.
	! in_background || fail "a background job cannot ask. Use the foreground, or do this by hand: $2"
	# Standard input may hold data, and standard error may go to a file.
	[[ -t 2 ]] || say "$plan" 2>/dev/tty
	printf 'Go ahead? [y/N] ' >/dev/tty
	read -r answer </dev/tty || echo >/dev/tty
	[[ ${answer,,} =~ ^y(es)?$ ]] || fail "you declined. Do this by hand, then try again: $2"
}

# confirm_as_root PLAN REMEDY
confirm_as_root() {
	if [[ $EUID -eq 0 ]]; then
		confirm "$1 (as root)" "$2"
	elif has sudo; then
		confirm "$1 (with sudo)" "$2"
	else
		fail "it takes root to $1, and sudo is missing. Do this by hand, then try again: $2"
	fi
}

as_root() {
	if [[ $EUID -eq 0 ]]; then
		"$@"
	else
		sudo "$@"
	fi
}

apt_install() {
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y -qq --no-install-recommends "$@" >&2 ||
		fail "apt-get could not install: $*"
}

install_packages() {
	has apt-get || fail "apt-get is missing. Install your system's equivalent of: $*"
	confirm_as_root "update apt's package lists and install $*" "as root, run 'apt-get install $*'."
	as_root apt-get update -qq >&2
	apt_install "$@"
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

# is_recent RUSTC. Left to itself, rustup would download a missing toolchain unasked.
is_recent() {
	local version
	version=$(RUSTUP_AUTO_INSTALL=0 "$1" --version 2>/dev/null) || return 1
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
		confirm "add the $WASM_TARGET target to $(rustc --print sysroot) with rustup" \
			"run 'rustup target add $WASM_TARGET'."
		timeout --foreground 90 rustup target add "$WASM_TARGET" >&2 && builds_wasm rustc
		return
	fi
	local release=1.$OLDEST_RUST_MINOR
	if ! RUSTUP_TOOLCHAIN=$release builds_wasm rustc; then
		confirm "install Rust $release with $WASM_TARGET in ${RUSTUP_HOME:-$HOME/.rustup} with rustup" \
			"$RUST_BY_HAND"
		timeout --foreground 600 rustup toolchain install "$release" --no-self-update \
			--profile minimal --target "$WASM_TARGET" >&2 || return 1
	fi
	RUSTUP_TOOLCHAIN=$release builds_wasm rustc && export RUSTUP_TOOLCHAIN=$release
}

# Fails if the system has no such packages, which only fresh package lists can tell.
install_debian_rust() {
	has apt-get || return 1
	say "rustup cannot supply Rust 1.$OLDEST_RUST_MINOR+ with $WASM_TARGET; trying Debian's Rust"
	confirm_as_root "update apt's package lists and install ${DEBIAN_RUST_PACKAGES[*]}" "$RUST_BY_HAND"
	as_root apt-get update -qq >&2 &&
		apt-cache show "${DEBIAN_RUST_PACKAGES[@]}" >/dev/null 2>&1 &&
		apt_install "${DEBIAN_RUST_PACKAGES[@]}"
}

# Debian ships the standard library's source but no build of it for our target.
build_wasm_libraries() {
	local scratch libraries
	libraries=$(rustc --print sysroot)/lib/rustlib/$WASM_TARGET/lib
	confirm_as_root "replace $libraries with a new build of Rust's core libraries" "$RUST_BY_HAND"
	say "Building Rust's core libraries for $WASM_TARGET (about 30 seconds)"
	scratch=$(mktemp -d)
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
prefer_debian_rust() { export PATH="$DEBIAN_BIN:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"; }

ensure_toolchain() {
	ensure_build_packages
	has rustc || PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
	if builds_wasm rustc; then
		return
	elif builds_wasm "$DEBIAN_BIN/rustc"; then
		prefer_debian_rust
	elif ! supply_with_rustup; then
		local remedy="Install rustup, let it download, and try again."
		install_debian_rust || fail "this needs Rust 1.$OLDEST_RUST_MINOR+ with $WASM_TARGET. $remedy"
		prefer_debian_rust
		build_wasm_libraries
		builds_wasm rustc || fail "Debian's Rust does not build for $WASM_TARGET. $remedy"
	fi
}

# Call it after `ensure_toolchain`.
ensure_lint_tools() {
	ensure_command shellcheck shellcheck
	local component missing=()
	for component in rustfmt clippy; do
		cargo "${component#rust}" --version >/dev/null 2>&1 || missing+=("$component")
	done
	[[ ${#missing[@]} -gt 0 ]] || return 0
	has rustup || fail "rustup is missing. Install your system's equivalent of: ${missing[*]}"
	confirm "add ${missing[*]} to $(rustc --print sysroot) with rustup" \
		"run 'rustup component add ${missing[*]}'."
	rustup component add "${missing[@]}" >&2
}
