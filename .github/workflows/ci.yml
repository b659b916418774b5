name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# A run is long, so a new push to a pull request replaces it.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    name: Tests and lints
    runs-on: ubuntu-24.04
    # Every run is cold, which takes about an hour.
    timeout-minutes: 180
    env:
      # The oldest supported Rust, which `.ci/run` installs. A newer clippy would bring new warnings.
      RUSTUP_TOOLCHAIN: "1.95"
    steps:
      - name: Make room for the SDK's build
        run: |
          sudo rm -rf /usr/local/lib/android /usr/local/.ghcup /usr/share/dotnet /opt/hostedtoolcache/CodeQL
          df -h "$HOME"
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: .ci/run

  dependencies:
    name: Licences and sources
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: scripts/deny
