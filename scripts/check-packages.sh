#!/usr/bin/env bash
# Installs e2r outside the checkout, from its packaged crates and from Git, and has each copy convert the example with
# no Node.js and no file of the repository. Both are made from what is committed. `crates` or `git` checks only that one.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The dependencies are the checkout's, and need not be compiled again.
export CARGO_TARGET_DIR=$checkout/target
install=(cargo install --quiet --debug --locked)

from_crates() {
  git clone --quiet "$checkout" "$scratch/clone"
  (cd "$scratch/clone" && CARGO_TARGET_DIR=$scratch cargo package --quiet --workspace --locked --no-verify)
  mkdir "$scratch/unpacked"
  for crate in "$scratch"/package/*.crate; do tar -xzf "$crate" -C "$scratch/unpacked"; done
  rm -rf "$scratch/clone"
  cd "$scratch/unpacked"
  # The two libraries stand in for their entries in a registry.
  "${install[@]}" --root "$scratch/crates" --path e2r-[0-9]* \
    --config "patch.crates-io.e2r-db.path='$(echo "$PWD"/e2r-db-*)'" \
    --config "patch.crates-io.e2r-passes.path='$(echo "$PWD"/e2r-passes-*)'"
  cd "$scratch"
  rm -rf unpacked
}

from_git() {
  cd "$scratch"
  "${install[@]}" --root "$scratch/git" --git "file://$checkout" --rev "$(git -C "$checkout" rev-parse HEAD)" e2r
}

cargo build --quiet --locked
cp -R examples/helpdesk "$scratch/helpdesk"
for origin in ${1:-crates git}; do
  (cd "$scratch" && env -u E2R_RUNTIME "$checkout/target/debug/e2r" build helpdesk --out expected >/dev/null)
  ("from_$origin")
  (cd "$scratch" && env -i "$origin/bin/e2r" build helpdesk --strict --out "$origin/out")
  diff -r -x cache "$scratch/expected" "$scratch/$origin/out"
  echo "Installed from $origin, e2r converts the example as the checkout's does."
done
