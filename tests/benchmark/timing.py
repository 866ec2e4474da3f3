"""Medians, and the tables that show them."""

from statistics import median
from time import perf_counter

from tabulate import tabulate


def medians(actions, repeats):
    """Seconds for each action. They take turns, so that a slow spell is shared among them."""
    times = {name: [] for name in actions}
    for _turn in range(repeats):
        for name, action in actions.items():
            start = perf_counter()
            action()
            times[name].append(perf_counter() - start)
    return {name: median(seconds) for name, seconds in times.items()}


def show(title, headers, rows):
    print(f"\n{title}\n\n{tabulate(rows, headers, 'github', floatfmt='.3g')}", flush=True)


def compare(title, times):
    first = next(iter(times))
    rows = [[name, seconds, seconds / times[first]] for name, seconds in times.items()]
    show(title, ["", "seconds", f"times {first}"], rows)


def aim(unit, measured, most):
    verdict = "met" if measured <= most else "missed"
    print(f"\nAim: at most {most:g} {unit}. Measured: {measured:.3g}, {verdict}.", flush=True)
