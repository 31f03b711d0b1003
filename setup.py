"""Builds the Python module through CMake. CMAKE_ARGS in the environment adds to its arguments."""
# Whether setuptools has type stubs depends on the system.
# mypy: disable-error-code="import, misc, no-untyped-call"
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
BUILD = "build-wheel"


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        folder = ROOT / BUILD
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(folder), "-DLOCIS_BUILD_PYTHON=ON",
                        "-DLOCIS_BUILD_PROGRAM=OFF", "-DLOCIS_BUILD_TESTS=OFF",
                        f"-DPython3_EXECUTABLE={sys.executable}",
                        *shlex.split(os.environ.get("CMAKE_ARGS", ""))], check=True)
        subprocess.run(["cmake", "--build", str(folder), "--target", "locis_python_package",
                        "--parallel", str(len(os.sched_getaffinity(0)))], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        for name in (target.name, "__init__.pyi"):
            self.copy_file(str(folder / "python" / "locis" / name), str(target.with_name(name)))


(ROOT / BUILD).mkdir(exist_ok=True)
setup(version=re.findall(r"project\(locis VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("locis._core", sources=[])], cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": BUILD}, "egg_info": {"egg_base": BUILD}})
