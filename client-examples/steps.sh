# shellcheck shell=bash
# The steps that run-all and lint share. Source it from this folder.

PATH=$PWD/python/.venv/bin:$PWD/node/node_modules/.bin:$PATH

for tool in java mvn python3 go npm; do
  if ! command -v "$tool" >/dev/null; then
    echo "$0: $tool is missing; install a JDK, Maven, Python, Go and Node" >&2
    exit 1
  fi
done

# Shows the log only on failure. These builds are too short to repay the optimising compiler.
maven() {
  local log
  if ! log=$(MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
    mvn --batch-mode --no-transfer-progress "$@" 2>&1); then
    echo "$log" >&2
    return 1
  fi
}

install_roundcut() {
  maven --file ../pom.xml --projects spi/contract,server --also-make -Dmaven.test.skip install
}

install_python() {
  [ -x python/.venv/bin/pip ] || python3 -m venv python/.venv
  python/.venv/bin/pip install --quiet --disable-pip-version-check --no-compile \
    --requirement requirements-dev.txt
  python/generate
}

# Go's stubs come from the buf that Node's example installs.
install_node_and_go() {
  [ node/node_modules/.package-lock.json -nt node/package-lock.json ] ||
    (cd node && npm ci --ignore-scripts --no-audit --no-fund)
  (cd node && npm run --silent build)
  go -C go generate
}

# Runs the named functions at once, and fails if any does.
side_by_side() {
  local step job jobs=() status=0
  for step in "$@"; do
    "$step" &
    jobs+=("$!:$step")
  done
  for job in "${jobs[@]}"; do
    if ! wait "${job%:*}"; then
      echo "$0: ${job#*:} failed" >&2
      status=1
    fi
  done
  return "$status"
}
