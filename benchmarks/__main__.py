"""`python -m benchmarks`. Workers import this file again, so it loads nothing until it is run."""

import sys

if __name__ == "__main__":
    from benchmarks.command import main

    sys.exit(main(sys.argv[1:]))
