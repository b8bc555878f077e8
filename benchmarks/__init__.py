"""Speed and memory of real `fertility` processes. `python -m benchmarks --help` says more."""
