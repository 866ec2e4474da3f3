"""What a worker may do, and how to see that something was refused."""

from support import by_name
from tiny_course import answers

MODULES = """
    abc argparse array ast asyncio base64 bisect calendar cmath collections.abc concurrent.futures
    contextlib copy cProfile csv dataclasses datetime decimal difflib doctest enum fractions
    functools graphlib hashlib heapq html inspect io itertools json logging math multiprocessing
    numbers operator pathlib pdb pickle platform pprint queue random re secrets shutil statistics
    string struct subprocess tempfile textwrap threading timeit tokenize traceback types typing
    unicodedata unittest.mock uuid warnings weakref xml.etree.ElementTree zipfile zlib zoneinfo
"""
USES = """
assert 'é'.encode('cp1252') == b'\\xe9' and '\\N{GREEK SMALL LETTER EPSILON}' == 'ε'
assert datetime.datetime.now() > datetime.datetime.strptime('2000', '%Y')
assert random.Random().random() < 1 and hashlib.sha256(b'').digest()
assert concurrent.futures.ThreadPoolExecutor().submit(abs, -1).result() == 1
assert collections.namedtuple('Pair', 'a b')(1, 2).b == 2
logging.warning('hello')
traceback.print_stack()
doctest.testmod(sys.modules[__name__])
"""


def outcome(grader, code):
    """The feedback on an answer that is right once this code has run: none if it could."""
    sheet = grader.grade_text("tiny", answers(double=f"{code}\nreturn 2 * x"))
    return by_name(sheet)["double"].feedback


def refused(grader, code):
    return outcome(grader, code).startswith("PermissionError")
