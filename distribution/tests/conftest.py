"""An archive that `distribution/build` made, unpacked outside the checkout."""

import os
import platform
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]
ARCHIVES = CHECKOUT / "distribution/target"
PROCESSOR = "aarch64" if platform.machine() in ("aarch64", "arm64") else "x86-64"
PLATFORM = f"{sys.platform}-{PROCESSOR}"


def archive(ending):
    """Give the archive whose name goes on so after the version."""
    (universal,) = [
        file for file in ARCHIVES.glob("*.tar.gz") if not re.search("linux|darwin", file.name)
    ]
    (found,) = ARCHIVES.glob(universal.name.removesuffix(".tar.gz") + ending)
    return found


@dataclass
class Installation:
    home: Path
    temporary: Path
    environment: dict

    def run(self, *command, status=0, **variables):
        """Give all that a command prints in the top folder. It must end with the status."""
        done = subprocess.run(
            command,
            cwd=self.home,
            env=self.environment | variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode == status, done.stdout
        return done.stdout

    def shell(self, script, **settings):
        return self.run("sh", "-ec", script, **settings)


def borrow(source, target, but):
    """Link to all in a folder of the user's Maven repository, except one path below it."""
    target.mkdir()
    for entry in source.glob("*"):
        if entry.name != but[0]:
            (target / entry.name).symlink_to(entry)
        elif but[1:]:
            borrow(entry, target / entry.name, but[1:])


def install(packed, folder):
    """Unpack an archive. Maven finds no Roundcut but the one in it, and downloads nothing twice."""
    shutil.unpack_archive(packed, folder / "a folder")
    (home,) = (folder / "a folder").iterdir()
    (folder / "temporary").mkdir()
    borrow(Path.home() / ".m2/repository", folder / "maven", but=["dev", "roundcut"])
    environment = {key: value for key, value in os.environ.items() if "ROUNDCUT_" not in key}
    environment["JAVA_OPTS"] = f"-Djava.io.tmpdir={folder / 'temporary'}"
    environment["MAVEN_OPTS"] = (
        f"-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local={folder / 'maven'} "
        + environment.get("MAVEN_OPTS", "")
    )
    return Installation(home, folder / "temporary", environment)


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The distribution for this platform."""
    folder = tmp_path_factory.mktemp("installed")
    yield install(archive(f"-{PLATFORM}.tar.gz"), folder)
    shutil.rmtree(folder)
