"""Times HiGHS, as SciPy ships it, on a packing problem that `locis export --to lp` has written."""
# SciPy has no type stubs.
# mypy: disable-error-code="import"
import re
import time

import numpy
import scipy.optimize
import scipy.sparse


def seconds_to_solve(program: str, time_limit: float) -> float:
    """In the solver's call alone, to a proof or to the limit."""
    objective, _, constraints = program.partition("\n objective:")[2].partition("\nSubject To\n")
    weights = {int(number): float(weight)
               for weight, number in re.findall(r"([\d.]+) x(\d+)", objective)}
    rows = re.findall(r"r\d+:([^<]*)<= (\d+)", constraints)
    entries = numpy.array([(row, int(number)) for row, (terms, _) in enumerate(rows)
                           for number in re.findall(r"x(\d+)", terms)], dtype=int).reshape(-1, 2)
    matrix = scipy.sparse.csr_matrix((numpy.ones(len(entries)), (entries[:, 0], entries[:, 1])),
                                     shape=(len(rows), len(weights)))
    capacities = scipy.optimize.LinearConstraint(matrix, ub=[int(most) for _, most in rows])
    began = time.perf_counter()
    scipy.optimize.milp([-weights[number] for number in range(len(weights))], integrality=1,
                        bounds=(0, 1), constraints=capacities,
                        options={"time_limit": time_limit, "mip_rel_gap": 0})
    return time.perf_counter() - began
