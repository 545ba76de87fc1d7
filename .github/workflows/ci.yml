name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  CARGO_TERM_COLOR: always

jobs:
  host:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        script: [format, clippy, fuzz-lint, doc, features, test, install]
    steps:
      - uses: actions/checkout@v4
      - run: .ci/${{ matrix.script }}

  targets:
    runs-on: ubuntu-latest
    env:
      TARGETS: thumbv6m-none-eabi thumbv7em-none-eabihf riscv32imc-unknown-none-elf
    steps:
      - uses: actions/checkout@v4
      - run: rustup target add $TARGETS
      - run: .ci/targets $TARGETS

  # The nightly that the Uno's examples name.
  avr:
    runs-on: ubuntu-latest
    env:
      RUSTUP_TOOLCHAIN: nightly-2026-04-10
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component rust-src
      - run: .ci/targets avr-none

  firmware:
    runs-on: ubuntu-latest
    env:
      # Flash and time budgets depend on the compiler, so a new one is adopted on purpose.
      RUSTUP_TOOLCHAIN: 1.96.0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy
      - run: rustup target add thumbv6m-none-eabi thumbv7em-none-eabihf riscv32imc-unknown-none-elf
      - run: .ci/avr-setup
      - run: .ci/scripts
      - run: .ci/firmware-clippy
      - run: tools/run examples
      - run: tools/run walk
      - run: tools/run mapping
      - run: tools/run diagnose
      - run: tools/run menu
      - run: tools/run footprint --check
      - run: tools/run uno --check

  rust-version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal
          RUSTUP_TOOLCHAIN=$version .ci/features

  semver:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the released commits are the baselines
      - run: .ci/semver
