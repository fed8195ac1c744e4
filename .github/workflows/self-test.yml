# Tries the action against GitHub's own services: one job seeds the cache, and the next proves it.
name: Action
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  seed:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Give the example a registry dependency
        run: |
          cargo add itoa@=1.0.15 --manifest-path docs/example/app/Cargo.toml
          cargo fetch --manifest-path docs/example/Cargo.toml
      - uses: ./
        with:
          workspaces: docs/example
          shared-key: action-${{ github.run_id }}
          command: build --locked

  prove:
    needs: seed
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Give the example the same dependency, and forget the download
        run: |
          export CARGO_HOME="$RUNNER_TEMP/discarded"
          cargo add itoa@=1.0.15 --manifest-path docs/example/app/Cargo.toml
          cargo fetch --manifest-path docs/example/Cargo.toml
      - id: thaw
        uses: ./
        with:
          workspaces: docs/example
          shared-key: action-${{ github.run_id }}
          command: build --locked --offline
          upload: executable
      - name: Nothing was compiled, and the program runs
        env:
          HIT: ${{ steps.thaw.outputs.cache-hit }}
          REBUILT: ${{ steps.thaw.outputs.units-rebuilt }}
        run: |
          test "$HIT" = true
          test "$REBUILT" = 0
          test "$(docs/example/target/debug/app)" = 'Hello, world!'
