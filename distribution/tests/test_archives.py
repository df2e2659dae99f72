"""What the archives hold, and the ways to start them."""

import json
import re
import shutil
import tarfile
import zipfile
from pathlib import Path

import pytest
from conftest import archive, install

PLATFORMS = ["darwin-aarch64", "darwin-x86-64", "linux-aarch64", "linux-x86-64", "win32-x86-64"]
TOWNS = "examples/towns.csv --columns lat,lon --weight population --metric great-circle"
SOLVE = f"solve {TOWNS} --objective k-median -k 5"
JAR = "-jar lib/roundcut-cli.jar"


def natives(ending):
    if archive(ending).suffix == ".zip":
        names = zipfile.ZipFile(archive(ending)).namelist()
    else:
        with tarfile.open(archive(ending)) as content:
            names = content.getnames()
    return sorted(re.findall(r"/lib/ortools-(?!java)(.*)-[\d.]+\.jar", "\n".join(names)))


@pytest.mark.parametrize("platform", PLATFORMS)
def test_a_platforms_archive_has_its_native_code_alone(platform):
    assert natives(f"-{platform}.*") == [platform]


def test_the_archive_without_a_platform_has_them_all():
    assert natives(".tar.gz") == PLATFORMS


def test_the_script_runs_through_a_link_in_any_locale(installed):
    output = installed.shell(
        """
        mkdir elsewhere && cd elsewhere
        ln -s ../bin/roundcut link
        cp ../examples/towns.csv städte.csv
        ./link solve städte.csv --columns lat,lon --objective k-median -k 5 --proof proof.json
        ./link verify - <proof.json
        ./link solve - --columns lat,lon --objective k-median -k 5 --method simplex <städte.csv
        ./link completion >completion && bash -n completion && grep 'complete -F' completion
        """,
        LC_ALL="C",
    )
    for text in "Proved: no solution beats this one", "Proof accepted", "proved its factor":
        assert text in output
    assert "absent.csv" in installed.shell(
        "./roundcut solve absent.csv --objective k-means -k 2", status=2
    )
    assert not list(installed.temporary.iterdir())


@pytest.mark.parametrize("java", ["java", "java @bin/java.options"])
def test_java_alone_answers_as_the_script_does(installed, java):
    def answer(start):
        flags = "--method simplex --json"
        result = json.loads(installed.shell(f"{start} {SOLVE} {flags} 2>/dev/null"))
        return result["centers"], result["cost"], result["lowerBound"]

    assert answer(f"{java} {JAR}") == answer("./roundcut")


def test_the_options_file_gives_java_the_scripts_heap(installed):
    def heap(start, **variables):
        flags = installed.shell(f"{start} --version", **variables)
        return int(re.search(r" MaxHeapSize += (\d+)", flags)[1])

    show = "-XX:MaxRAM=1g -XX:+PrintFlagsFinal"
    assert heap(f"java @bin/java.options {show} {JAR}") == pytest.approx(0.7 * 2**30, rel=0.01)
    assert heap("./roundcut", JAVA_OPTS=show) == pytest.approx(0.7 * 2**30, rel=0.01)


def test_another_platforms_archive_says_what_it_lacks(tmp_path):
    foreign = install(archive("-win32-x86-64.zip"), tmp_path)

    assert "Proved" in foreign.shell(f"java {JAR} {SOLVE}")
    refusal = foreign.shell(f"java {JAR} {SOLVE} --method simplex", status=2)
    assert "--method" in refusal
    assert "take the distribution for that platform" in refusal
    shutil.rmtree(foreign.home)


@pytest.mark.parametrize(
    ("artifact", "stable"),
    [
        ("spi", "spi/Objective"),
        ("spi-contract", "spi/contract/ObjectiveContract"),
        ("model", "engine/Problem"),
        ("checker", "engine/Verifier"),
        ("engine", "engine/Roundcut"),
        ("wire", "wire/Proofs"),
        ("server", "server/RoundcutService"),
    ],
)
def test_an_artifact_has_its_sources_and_the_javadoc_of_its_stable_package(
    installed, artifact, stable
):
    def content(classifier):
        folder = installed.home / f"repository/dev/roundcut/roundcut-{artifact}"
        (jar,) = folder.glob(f"*/*-{classifier}.jar")
        return zipfile.ZipFile(jar).namelist()

    assert f"dev/roundcut/{stable}.java" in content("sources")
    assert f"dev/roundcut/{stable}.html" in content("javadoc")
    packages = {Path(name).parent for name in content("javadoc") if "package-summary" in name}
    assert packages == {Path("dev/roundcut", stable).parent}
