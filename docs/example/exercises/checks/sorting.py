def a_position(args, result):
    numbers, x = args
    if result is None:
        return f"{x} is in the list" if x in numbers else None
    if result not in range(len(numbers)) or numbers[result] != x:
        return f"{x} is not at position {result}"
    return None
