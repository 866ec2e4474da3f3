from exercises.sorting import Leaf, Node


def sorted_list(rng, size):
    numbers = rng.choices(range(-size, size), k=rng.randint(0, size))
    return sorted(numbers), rng.choice([*numbers, rng.randint(-size, size)])


def search_tree(rng, size):
    def grown(values):
        if not values:
            return Leaf()
        at = rng.randrange(len(values))
        return Node(grown(values[:at]), values[at], grown(values[at + 1 :]))

    return grown(sorted(rng.sample(range(-size, size), size))), rng.randint(-size, size)
