name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/cache@v4
        with:
          path: |
            ~/.npm
            ~/.cache/pnpm
            ~/.local/share/pnpm/store
          key: ${{ runner.os }}-${{ hashFiles('pnpm-lock.yaml', 'package-lock.json') }}
          restore-keys: ${{ runner.os }}-
      # The scripts never call sudo. Masking keeps Debian from starting a Varnish of its own.
      - run: |
          sudo systemctl mask varnish varnishncsa
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends redis-server varnish varnish-modules
      - run: .ci/run
