"""Follows the shipped pages: their links, and their code and commands as they stand."""

import os
import re
import subprocess
import zipfile
from pathlib import Path

import pytest
from conftest import CHECKOUT, PLATFORM, archive
from pages import code, dead_links

WHOLE_CLASS = re.compile(r"(?ms)^import .*^public final class (\w+)")


def follow(installed, name):
    """Save a page's whole classes in the top folder, and give what its commands print there."""
    page = installed.home / name
    for block in code(page, "java"):
        if whole := WHOLE_CLASS.search(block):
            (installed.home / f"{whole[1]}.java").write_text(block)
    return installed.shell("".join(code(page, "sh")))


def test_the_checkout_has_no_dead_link():
    tracked = subprocess.check_output(["git", "ls-files", "-z"], cwd=CHECKOUT, text=True)
    assert dead_links(CHECKOUT, [CHECKOUT / name for name in tracked.split("\0")[:-1]]) == []


def test_the_distribution_has_no_dead_link(installed):
    shipped = zipfile.ZipFile(archive("*.zip")).namelist()
    assert any(name.endswith("/docs/plugins.md") for name in shipped)
    assert dead_links(installed.home, [installed.home.parent / name for name in shipped]) == []


def test_a_dead_link_is_found(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# A `b`, c\n[ok](#a-b-c) [ok](.) [1](#d) ![2](e.png)\n\n| x |\n|-|\n| [3](f) |"
    )
    assert dead_links(tmp_path, [page]) == ["page.md: #d", "page.md: e.png", "page.md: f"]


@pytest.mark.parametrize(("page", "example"), [("plugins", "plugin"), ("java", "embedded")])
def test_code_that_is_no_whole_class_is_quoted_from_the_example(page, example):
    files = (CHECKOUT / "client-examples" / example).rglob("*.java")
    source = "".join("".join(file.read_text().split()) for file in files)
    for block in code(CHECKOUT / f"docs/{page}.md", "java"):
        assert WHOLE_CLASS.search(block) or "".join(block.split()) in source, block


def test_the_plugin_on_the_page_solves_and_verifies(installed):
    output = follow(installed, "docs/plugins.md")
    assert "Proved: no solution beats this one" in output
    assert "Proof accepted" in output

    listing = ["java", "-jar", "lib/roundcut-cli.jar", "objectives"]
    assert "k-median-penalty" in installed.run(*listing, "--plugins", "my-plugins")
    assert "k-median-penalty" in installed.run(*listing, ROUNDCUT_PLUGINS="my-plugins")


def test_the_example_plugin_builds_and_runs_on_the_ellipsoid(installed):
    assert "Proof accepted" in follow(installed, "client-examples/plugin/README.md")


def test_the_programs_on_the_page_solve(installed):
    output = follow(installed, "docs/java.md")
    for words in "cost 1.00", "INFEASIBLE, but k = 2 works", "existing site 0", "serve [20.0, ":
        assert words in output


def test_the_embedded_examples_build_and_run(installed):
    output = follow(installed, "client-examples/embedded/README.md")
    for line in "valid: true", "cost: 30.00", "accepted: cost ":
        assert line in output

    path = (installed.home / "client-examples/embedded/verifier/target/classpath").read_text()
    assert "roundcut-checker" in path
    assert not re.search("roundcut-engine|ortools", path)

    refusal = installed.shell(
        """
        sed -E 's/"lowerBound": ?[0-9]/&9/' proof.json >false.json
        java -cp "$CLASSES" dev.roundcut.examples.verifier.VerifyProof false.json
        """,
        status=1,
        CLASSES=f"client-examples/embedded/verifier/target/classes{os.pathsep}{path}",
    )
    assert "refused: " in refusal


def test_the_dependency_on_the_page_brings_one_platforms_native_code(installed):
    repository, dependencies = code(installed.home / "docs/java.md", "xml")
    dependencies = dependencies.replace(f"ortools-{PLATFORM}<", "ortools-linux-x86-64<")
    server = re.search("(?s)<dependency>.*?</version>", dependencies)[0].replace("engine", "server")
    dependencies = dependencies.replace("<dependency>", f"{server}</dependency><dependency>", 1)
    (installed.home / "own.xml").write_text(
        "<project><modelVersion>4.0.0</modelVersion>"
        "<groupId>com.example</groupId><artifactId>own</artifactId><version>1</version>"
        + re.sub("file:[^<]*", (installed.home / "repository").as_uri(), repository)
        + dependencies
        + "</project>"
    )
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    installed.run("mvn", "-q", "-B", "-f", "own.xml", goal, "-Dmdep.outputFile=own.path")
    path = (installed.home / "own.path").read_text()

    jars = [Path(jar).name for jar in path.split(os.pathsep) if "ortools-" in jar]
    assert sorted(jar.rsplit("-", 1)[0] for jar in jars) == sorted(
        ["ortools-java", f"ortools-{PLATFORM}"]
    )
    program, *_ = filter(WHOLE_CLASS.search, code(installed.home / "docs/java.md", "java"))
    simplex = ".withMethod(dev.roundcut.engine.Method.SIMPLEX).withGap"
    (installed.home / "Simplex.java").write_text(program.replace(".withGap", simplex))
    assert "cost " in installed.run("java", "-cp", path, "Simplex.java")
