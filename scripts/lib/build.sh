# shellcheck shell=bash
# Builds the node and the `sortition` command. Source it after toolchain.sh and processes.sh.

# Sets BIN_DIR. SORTITION_BIN_DIR names a folder of ready binaries to use instead.
build_binaries() {
	if [[ -n ${SORTITION_BIN_DIR:-} ]]; then
		BIN_DIR=$SORTITION_BIN_DIR
		[[ -x $BIN_DIR/sortition-node && -x $BIN_DIR/sortition ]] ||
			fail "$BIN_DIR lacks sortition-node or sortition. Unset SORTITION_BIN_DIR to build them."
		return
	fi
	ensure_toolchain
	BIN_DIR=$(cd "$PROJECT_ROOT" && cargo metadata --format-version 1 --no-deps |
		sed -n 's/.*"target_directory":"\([^"]*\)".*/\1/p')/debug
	if [[ -x $BIN_DIR/sortition-node ]]; then
		say "Bringing the build up to date"
	else
		say "Building the node. The first build takes 20 minutes or more on two cores."
	fi
	# `--examples` selects the features that the tests use, so that the SDK is built only once.
	supervised env -C "$PROJECT_ROOT" cargo build --locked --workspace --bin sortition-node --bin sortition --examples
}
