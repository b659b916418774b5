# shellcheck shell=bash
# Runs commands so that none outlives the script. Source it after toolchain.sh.

SCRATCH=$(mktemp -d)
readonly SCRATCH
readonly GRACE_SECONDS=5

# start COMMAND... runs it in the background, in a process group of its own, and sets STARTED.
start() {
	set -m
	"$@" </dev/null &
	STARTED=$!
	set +m
	PROCESS_GROUPS+=("$STARTED")
}

# supervised COMMAND... waits for it. Unlike a foreground command, it lets a trap run at once.
supervised() {
	local status=0
	start "$@"
	wait "$STARTED" || status=$?
	kill -KILL -- "-$STARTED" 2>/dev/null || true
	unset 'PROCESS_GROUPS[-1]'
	return "$status"
}

# is_running ID, where a negative one names a process group.
is_running() { kill -0 -- "$1" 2>/dev/null; }

# Neither a second signal nor a closed pipe may cut the clean-up short.
ignore_signals() { trap '' HUP INT PIPE TERM; }

stop_everything() {
	ignore_signals
	local group deadline=$((SECONDS + GRACE_SECONDS))
	for group in "${PROCESS_GROUPS[@]}"; do
		kill -TERM -- "-$group" 2>/dev/null || true
	done
	for group in "${PROCESS_GROUPS[@]}"; do
		# The whole group gets the time, since a script within it may have nodes of its own to stop.
		while is_running "-$group" && ((SECONDS < deadline)); do sleep 0.1; done
		kill -KILL -- "-$group" 2>/dev/null || true
	done
	wait
	rm -rf "$SCRATCH"
}

PROCESS_GROUPS=()
trap stop_everything EXIT
trap 'ignore_signals; exit 129' HUP
trap 'ignore_signals; exit 130' INT
trap 'ignore_signals; exit 141' PIPE
trap 'ignore_signals; exit 143' TERM
