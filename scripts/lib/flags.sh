# shellcheck shell=bash
# Checks the values of flags. Source it after toolchain.sh.

# need_value FLAG [VALUE...]
need_value() { [[ $# -ge 2 ]] || fail "$1 needs a value. See --help."; }

# need_number LEAST MOST FLAG [VALUE...]
need_number() {
	need_value "${@:3}"
	if ! [[ $4 =~ ^(0|[1-9][0-9]{0,8})$ ]] || (($4 < $1 || $4 > $2)); then
		fail "$3 takes a whole number from $1 to $2, not '$4'."
	fi
}
