"""Reads a page as its user would."""

import html
import re


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def part(markup, id):
    """The element with this id, whole."""
    start = re.search(rf'<(\w+)[^>]* id="{id}"', markup)
    assert start, f"the page has no #{id}"
    depth = 0
    for tag in re.finditer(rf"<(/?){start[1]}\b", markup[start.start() :]):
        depth += -1 if tag[1] else 1
        if not depth:
            return markup[start.start() : start.start() + tag.start()]
    return markup[start.start() :].partition(">")[0]


def links(markup):
    """Each link's address by its words."""
    found = re.findall(r'<a [^>]*?href="([^"]*)"[^>]*>(.*?)</a>', markup, re.S)
    return {words(text): html.unescape(href) for href, text in found}
