# shellcheck shell=bash
# Finds or installs Node.js. Source it after toolchain.sh and processes.sh.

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
