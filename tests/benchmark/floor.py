"""The least that any grader must do: `floor.py CASES JOBS FILE...`.

One warm fork for each file loads it, makes the calls and sends the results back. Nothing is judged.
"""

import dataclasses  # noqa: F401 (the sheets import it, and the fork is to be warm)
import gc
import os
import pickle
import sys

from suite import answer, load


def results(path, groups):
    names = load(path)
    for asked, _shape, arguments, _expected in groups:
        try:
            yield pickle.dumps([answer(names, asked, given) for given in pickle.loads(arguments)])
        except MemoryError:
            os._exit(1)
        except Exception as error:
            yield repr(error).encode()


def run(paths, groups):
    for path in paths:
        source, sink = os.pipe()
        if not os.fork():
            with open(sink, "wb") as pipe:
                pipe.write(b"".join(results(path, groups)))
            os._exit(0)
        os.close(sink)
        with open(source, "rb") as pipe:
            assert pipe.read(), path
        os.wait()


def main(cases, jobs, *paths):
    with open(cases, "rb") as file:
        groups = pickle.load(file)
    gc.freeze()
    for job in range(int(jobs)):
        if not os.fork():
            run(paths[job :: int(jobs)], groups)
            os._exit(0)
    sys.exit(max(os.wait()[1] for _job in range(int(jobs))) != 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
