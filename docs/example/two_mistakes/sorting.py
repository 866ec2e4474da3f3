"""A model-written submission: its maximum starts from 0, and its search skips the last number."""


def maximum(numbers):
    if not numbers:
        raise ValueError
    best = 0
    for n in numbers:
        if n > best:
            best = n
    return best


def search(numbers, x):
    for at in range(len(numbers) - 1):
        if numbers[at] == x:
            return at
    return None
