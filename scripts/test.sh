#!/usr/bin/env bash
# Runs every check and test, after installing what they need. Rust, Node.js 20 and Python 3 have to be there already.
set -euo pipefail
cd "$(dirname "$0")/.."

step() {
  printf '\n== %s (at %d s)\n' "$*" "$SECONDS"
  "$@"
}

install_chromium() {
  [[ -n ${CHROMIUM:-} ]] || command -v chromium >/dev/null && return
  if ! command -v apt-get >/dev/null; then
    echo "Install Chromium, or set CHROMIUM to the path of a Chrome or Chromium." >&2
    return 1
  fi
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium fonts-liberation
}

install_tools() {
  install_chromium
  npm ci
  node --input-type=module -e "import { ext3Sdk, ext6Sdk } from './tests/support/sdk.js'; ext6Sdk(); ext3Sdk()"
}

# The downloads wait on the network, and the compiler on the processor.
mkdir -p .cache
install_tools >.cache/install.log 2>&1 &
installing=$!
step cargo fmt --all --check
step cargo build --locked --workspace --all-targets
wait "$installing" || { cat .cache/install.log; exit 1; }

step cargo clippy --locked --workspace --all-targets -- -D warnings
step npx prettier --check --log-level warn .
step npm run --silent lint
step npm run --silent typecheck
step node scripts/catalog.js --check
step node scripts/catalog.js --native --check
step node scripts/reference.js --check
step node scripts/browser-globals.js --check
step cargo test --locked --workspace
step node --test --test-concurrency=2 --test-reporter=spec tests/*/*.test.js
