"""MaxsatSolver, and the keywords `conflict` and `solutions` of maxsat."""
import doctest
import itertools
import random
import threading
from pathlib import Path

import numpy
import pytest

import locis

SEATING = Path(__file__).resolve().parents[2] / "datasets" / "seating.wcnf"


def test_the_example_of_the_class():
    finder, runner = doctest.DocTestFinder(), doctest.DocTestRunner()
    for example in finder.find(locis.MaxsatSolver):
        runner.run(example)
    assert runner.tries > 0 and runner.failures == 0


def test_a_random_loop_agrees_with_brute_force():
    draw = random.Random(1)
    solver, hard, soft = locis.MaxsatSolver(), [], {}
    for _ in range(60):
        clause = [draw.choice([-1, 1]) * variable for variable in draw.sample(range(1, 7), 2)]
        weight = draw.randrange(40) / 4
        if draw.random() < 0.1:
            solver.add_hard(clause)
            hard.append(clause)
        elif soft and draw.random() < 0.4:
            handle = draw.choice([*soft])
            solver.set_weight(handle, weight)
            soft[handle] = soft[handle][0], weight
        else:
            soft[solver.add_soft(numpy.array(clause), weight)] = clause, weight
        assumed = draw.choice([-1, 1]) * draw.randrange(1, 7)
        costs = [sum(weight for clause, weight in soft.values() if not {*clause} & {*values})
                 for values in itertools.product(*((n, -n) for n in range(1, 7)))
                 if assumed in values and all({*clause} & {*values} for clause in hard)]
        result = solver.solve(assumptions=[assumed])
        assert result.status == ("optimal" if costs else "unsatisfiable")
        assert result.cost == min(costs, default=None)
        assert not costs or (result.bound == result.cost and assumed in result.solution)


def test_it_begins_with_a_file_and_takes_the_settings_of_a_search():
    solver = locis.MaxsatSolver(SEATING)
    seen = []
    result = solver.solve(time_limit=0, threads=1, stats=True, progress=seen.append)
    assert result.cost == seen[-1].value == 4
    assert [engine["name"] for engine in result.details["engines"]] == ["cores"]
    assert locis.verify("maxsat", SEATING, result).accepted
    solver.set_weight(6, 0.5)
    assert solver.solve(progress=seen.append).cost == seen[-1].value == 0.5
    solver.add_at_most(range(1, 7), 0)
    assert solver.solve().status == "unsatisfiable"


@pytest.mark.parametrize("misuse, error, message", [
    (lambda solver: solver.add_hard([1, 0]), locis.Error, "holds 0"),
    (lambda solver: solver.add_hard(1), locis.Error, "must be literals"),
    (lambda solver: solver.add_hard([1.5]), locis.Error, "whole number"),
    (lambda solver: solver.add_soft([1], -1), locis.Error, "negative"),
    (lambda solver: solver.add_soft([1], "3"), locis.Error, "must be a number"),
    (lambda solver: solver.add_soft([1], float("nan")), locis.Error, "number"),
    (lambda solver: solver.set_weight(9, 1), locis.Error, "no clause 9"),
    (lambda solver: solver.set_weight(None, 1), locis.Error, "handle takes"),
    (lambda solver: solver.add_at_most([1, 2], -1), locis.Error, "k takes"),
    (lambda solver: solver.solve([2**40]), locis.Error, "no literal"),
    (lambda solver: solver.solve(time_limit=-1), locis.Error, "time_limit"),
    (lambda solver: solver.solve(output="x.csv"), TypeError, "output"),
    (lambda solver: solver.solve(progress=lambda _: solver.add_hard([2])), locis.Error, "busy"),
    (lambda solver: solver.solve(progress=lambda _: 1 / 0), ZeroDivisionError, "zero"),
])
def test_misuse_leaves_the_solver_usable(misuse, error, message):
    solver = locis.MaxsatSolver([[1], [2]], weights=[3, 2], hard=[[-1, -2]])
    with pytest.raises(error, match=message):
        misuse(solver)
    assert solver.solve().solution == [1, -2]


def test_a_second_thread_is_refused_during_a_call():
    solver = locis.MaxsatSolver([[1]])
    errors = []

    def meddle():
        try:
            solver.solve()
        except locis.Error as error:
            errors.append(str(error))

    def progress(_):
        thread = threading.Thread(target=meddle)
        thread.start()
        thread.join()

    assert solver.solve(progress=progress).cost == 0
    assert errors and all("busy" in error for error in errors)


def test_conflict_and_solutions():
    broken = locis.maxsat([[3]], hard=[[1, 2], [2, 3], [-1], [-2]], conflict=True)
    assert broken.status == "unsatisfiable" and broken.details["conflict_minimal"]
    assert [each["literals"] for each in broken.details["conflict"]] == [[1, 2], [-1], [-2]]
    ranked = locis.maxsat([[-1], [-2]], weights=[1, 2], hard=[[1, 2]], solutions=5).details
    assert ranked["solutions_proved"]
    assert [(each["cost"], each["solution"]) for each in ranked["solutions"]] == [
        (1, [1, -2]), (2, [-1, 2]), (3, [1, 2])]
