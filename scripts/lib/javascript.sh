# shellcheck shell=bash
# Finds or installs Node.js and Chopsticks. Source it after toolchain.sh and processes.sh.

readonly CHOPSTICKS=$PROJECT_ROOT/examples/parachain/chopsticks

# ensure_node VERSION puts that or a later one on the path. Debian 12's is too old, and npm can
# supply another.
ensure_node() {
	local tools
	if ! printf '%s\n' "v$1" "$(node --version)" | sort --version-sort --check=quiet; then
		tools=$(cd "$PROJECT_ROOT" && realpath --canonicalize-missing "${CARGO_TARGET_DIR:-target}/tools/node-$1")
		say "Using Node.js $1 in $tools"
		[[ -x $tools/node_modules/.bin/node ]] ||
			supervised npm --prefix "$tools" install --no-audit --no-fund "node@$1" >&2
		export PATH="$tools/node_modules/.bin:$PATH"
	fi
}

# Compiles the program that runs the example parachain, and puts a Node.js for it on the path.
build_chopsticks() {
	ensure_node 22.21.1
	# npm writes this file last, so it is missing or old unless the install is whole.
	if [[ ! $CHOPSTICKS/node_modules/.package-lock.json -nt $CHOPSTICKS/package-lock.json ]]; then
		say "Installing Chopsticks"
		supervised npm --prefix "$CHOPSTICKS" ci --ignore-scripts --no-audit --no-fund >&2
	fi
	supervised npm --prefix "$CHOPSTICKS" run --silent build >&2
}
