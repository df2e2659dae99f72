# shellcheck shell=bash
# The virtual environment that run and lint share. Set $here to this folder, then source this.

: "${here:?}"
PATH=$here/.venv/bin:$PATH
export PYTHONPATH=$here:$here/.venv/stubs

# Installs a file of requirements, and generates the service's stubs.
install_python() {
  if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    echo "$0: the benchmarks need Python 3.11 or later as python3" >&2
    exit 2
  fi
  local protos=$here/../proto/src/main/proto stubs=$here/.venv/stubs
  [ -x "$here/.venv/bin/pip" ] || python3 -m venv "$here/.venv"
  hash -r # Bash remembers the python3 from before the environment existed.
  pip install --quiet --disable-pip-version-check --no-compile --requirement "$here/$1" >&2
  mkdir -p "$stubs"
  python3 -m grpc_tools.protoc --proto_path="$protos" --python_out="$stubs" \
    --grpc_python_out="$stubs" --mypy_out="quiet:$stubs" --mypy_grpc_out="quiet:$stubs" \
    "$protos"/roundcut/v1/*.proto
  touch "$stubs/roundcut/__init__.py" "$stubs/roundcut/v1/__init__.py"
}
