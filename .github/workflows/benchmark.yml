name: Nightly benchmark

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      seed:
        description: Seed of the generated machines. The baseline holds those of seed 1
        default: "1"

permissions:
  contents: read

jobs:
  benchmark:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the last release is timed from the history
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Run the benchmark
        env:
          SEED: ${{ inputs.seed || '1' }}
        run: python3 run.py benchmark --seed "$SEED"
      - name: Show the targets
        if: always() && hashFiles('benchmarks/out/targets.md') != ''
        run: cat benchmarks/out/targets.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: benchmark
          path: benchmarks/out/
