"""Complexities are read as people write them."""

import pytest

from grader.source.cost.formulas import Unreadable, read_growth
from grader.source.cost.growth import ONE, M, N

SORTING = N * N.log() + M * M.log()
SPELLINGS = [
    (ONE, ["O(1)", "constante", "en temps constant"]),
    (N, ["Θ(n)", "O(N)", "n", "O(|e1|)", "O(len(e1))", "O(2n + 1)", "linéaire", "Linear."]),
    (N, ["O(n), où n est la taille de e1", "linéaire : O(n)", "$\\mathcal{O}(n)$", "O(k)"]),
    (N * N.log(), ["n log n", "O(nlogn)", "O(n·log₂(n))", "O(n ln n)", "quasi-linéaire"]),
    (N**2, ["n²", "O(n**2)", "O(n^{2})", "quadratic", "O(n(n-1)/2)", "O(n²) dans le pire cas."]),
    (N * M, ["n*m", "O(nm)", "O(n x m)", "O(n.m)", "O(|e1|×|e2|)", "O(n1 n2)", "O(n*p)"]),
    (N * M, ["O(n \\times m)", "O(2nm + n)", "quadratique, en O(n * m)", "O(n) * O(m)"]),
    (N, ["O(n) car on parcourt la liste une fois", "O(n). On lit e1 n fois", "O(n): n times"]),
    (N * M, ["O(|e1| x |e2|)", "n fois m", "O(n*m) car on appelle n fois appartient"]),
    (N + M, ["O(m+n)", "O(max(n, m))", "O(n) + O(m)"]),
    (SORTING, ["O(n log n + m log m)", "O((n+m) log(n+m))"]),
    (N.exponential(), ["O(2^n)", "O(n!)", "2ⁿ", "exponentielle"]),
]


@pytest.mark.parametrize(("growth", "spellings"), SPELLINGS)
def test_a_complexity_is_read_however_it_is_written(growth, spellings):
    assert [each for each in spellings if read_growth(each, ["e1", "e2"]) != growth] == []


@pytest.mark.parametrize(
    "answer",
    [
        *("", "vite", "ok", "O(", "O()", "O(...)", "O(n*m*p)", "Ω(n)", "O(n - n)", "(" * 900),
        *("O(n) ou O(n^2)", "O(1), O(n)", "linear or quadratic", "O(n) or n^2", "O(n) or 1"),
        *(
            "pas linéaire",
            "not O(n)",
            "on fait n fois O(m)",
            "it is O(n) times m",
            "O(nm) or O(n² + m²)",
        ),
    ],
)
def test_what_is_not_one_complexity_is_unreadable(answer):
    with pytest.raises(Unreadable):
        read_growth(answer, ["e1", "e2"])
