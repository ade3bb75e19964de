"""A program that times `select` in whichever release is first on its path.

It imports the libraries that its arguments name. It then reads a job and a time limit from each line of its
input, and writes a line of figures. So that it runs with any release, it imports nothing of the benchmark.
"""

import json
import sys
import time
from importlib import import_module


def main() -> None:
    *_, selector = map(import_module, [*sys.argv[1:], "selector"])

    for line in sys.stdin:
        job, time_limit = json.loads(line)
        started = time.process_time()
        selector.select(job, time_limit=time_limit)
        print(
            json.dumps({"seconds": time.process_time() - started, "package": selector.__file__}), flush=True
        )


if __name__ == "__main__":
    main()
