"""Reads the links and the code of Markdown pages."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token


def parse(page: Path) -> list[Token]:
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def code(page: Path, language: str) -> list[str]:
    """Give the page's fenced blocks in a language."""
    return [each.content for each in parse(page) if each.type == "fence" and each.info == language]


def anchors(page: Path) -> set[str]:
    """Give the anchors of the page's headings, as GitHub makes them."""
    tokens = parse(page)
    slugs: Counter[str] = Counter()
    for opening, heading in pairwise(tokens):
        if opening.type == "heading_open":
            text = "".join(part.content for part in heading.children or [])
            slugs[re.sub(r"[^\w\- ]", "", text.lower()).replace(" ", "-")] += 1
    return {f"{slug}-{i}" if i else slug for slug, count in slugs.items() for i in range(count)}


def dead_links(root: Path, files: Iterable[Path]) -> list[str]:
    """Give the links and pictures in the pages among the files that lead to none of the files."""
    present = {file.resolve() for file in files}
    pages = sorted(file for file in present if file.suffix == ".md")
    present |= {folder for file in present for folder in file.parents}
    dead = []
    for page in pages:
        for part in (part for token in parse(page) for part in token.children or []):
            link = str(part.attrGet("href") or part.attrGet("src") or "")
            url = urlsplit(link)
            if link and not url.scheme:
                target = (page.parent / unquote(url.path)).resolve() if url.path else page
                to_heading = url.fragment and target.suffix == ".md"
                if target not in present or (
                    to_heading and unquote(url.fragment) not in anchors(target)
                ):
                    dead.append(f"{page.relative_to(root.resolve())}: {link}")
    return dead
