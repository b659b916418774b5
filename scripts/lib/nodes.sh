# shellcheck shell=bash
# Starts nodes on loopback and asks them things. It brings in the other files of this folder.

lib=$(dirname "${BASH_SOURCE[0]}")
# shellcheck source=scripts/lib/toolchain.sh
source "$lib/toolchain.sh"
# shellcheck source=scripts/lib/flags.sh
source "$lib/flags.sh"
# shellcheck source=scripts/lib/processes.sh
source "$lib/processes.sh"
# shellcheck source=scripts/lib/build.sh
source "$lib/build.sh"

readonly START_SECONDS=600

# start_node NAME FLAG... sets STARTED. The node's data and log go under SCRATCH.
start_node() {
	local name=$1
	shift
	start "$BIN_DIR/sortition-node" --base-path "$SCRATCH/$name" --state-pruning archive \
		--no-telemetry --no-mdns --reserved-only --listen-addr /ip4/127.0.0.1/tcp/0 \
		--prometheus-port 0 "$@" >"$SCRATCH/$name.log" 2>&1
}

# fail_with_log NAME MESSAGE
fail_with_log() {
	tail -n 20 "$SCRATCH/$1.log" >&2
	fail "$2"
}

# await_rpc NAME PID WANTED_PORT sets RPC_PORT. A node whose port is taken picks another, so only
# its log tells for sure where it listens. A WANTED_PORT of 0 accepts any.
await_rpc() {
	local deadline=$((SECONDS + START_SECONDS))
	while
		RPC_PORT=$(sed -n 's/.*JSON-RPC server: addr=127\.0\.0\.1:\([0-9]*\).*/\1/p' "$SCRATCH/$1.log")
		[[ -z $RPC_PORT ]]
	do
		is_running "$2" || fail_with_log "$1" "the node did not start; its last words are above."
		((SECONDS < deadline)) || fail_with_log "$1" "the node took over $START_SECONDS s to start."
		sleep 0.5
	done
	(($3 == 0 || $3 == RPC_PORT)) || fail "port $3 is in use. Choose another with --rpc-port."
}

# rpc PORT METHOD [JSON_PARAMETER] prints the response.
rpc() {
	curl --silent --show-error --fail --noproxy '*' --max-time 30 \
		--header 'Content-Type: application/json' \
		--data "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$2\",\"params\":[${3:-}]}" \
		"http://127.0.0.1:$1"
}

# finalised_height PORT
finalised_height() {
	local hash
	hash=$(rpc "$1" chain_getFinalizedHead | grep -o '"0x[0-9a-f]*"')
	echo $(($(rpc "$1" chain_getHeader "$hash" | sed 's/.*"number":"\(0x[0-9a-f]*\)".*/\1/')))
}

# watch_committees NAME PORT EPOCHS prints committees: EPOCHS drawn ones, or for ever if it is empty.
watch_committees() {
	local height
	supervised "$BIN_DIR/sortition" watch --url "ws://127.0.0.1:$2" ${3:+--count "$3"} ||
		fail_with_log "$1" "the chain was lost; the node's last words are above."
	height=$(finalised_height "$2")
	((height > 0)) || fail_with_log "$1" "no block was finalised."
	say "Done. The chain is final up to block $height."
}
