"""The least that any grader must do: `floor.py CASES JOBS FILE...`.

One warm fork for each file loads it, makes the calls and sends the results back. Nothing is judged.
"""

import dataclasses  # noqa: F401 (the sheets import it, and the fork is to be warm)
import gc
import os
import pickle
import sys

from suite import answer, groups_for, load


def results(path, cases):
    names = load(path)
    for asked, _shape, parts in groups_for(path, *cases):
        try:
            for arguments, _expected in parts:
                calls = pickle.loads(arguments)
                yield pickle.dumps([answer(names, asked, given) for given in calls])
        except MemoryError:
            os._exit(1)
        except Exception as error:
            yield repr(error).encode()


def run(paths, cases):
    for path in paths:
        source, sink = os.pipe()
        if not os.fork():
            with open(sink, "wb") as pipe:
                pipe.write(b"".join(results(path, cases)))
            os._exit(0)
        os.close(sink)
        with open(source, "rb") as pipe:
            assert pipe.read(), path
        os.wait()


def main(source, jobs, *paths):
    with open(source, "rb") as file:
        cases = pickle.load(file)
    gc.freeze()
    for job in range(int(jobs)):
        if not os.fork():
            run(paths[job :: int(jobs)], cases)
            os._exit(0)
    sys.exit(max(os.wait()[1] for _job in range(int(jobs))) != 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
