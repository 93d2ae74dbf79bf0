"""The trail as a file: a folded picture (.svg, .dot) or the whole graph (.graphml, .json)."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import networkx as nx

from couplewise.errors import InputError, Place
from couplewise.justifying.checks import Check
from couplewise.presenting.diagram import STYLES
from couplewise.presenting.figures import Figures
from couplewise.presenting.pages import legal
from couplewise.presenting.picture import Picture
from couplewise.presenting.reasoning import Reasoning
from couplewise.selecting.recommending import Recommendation
from couplewise.selecting.result import Result
from couplewise.selecting.result_graph import graph_of
from couplewise.writing import write_whole

FORMAT = 1


def write_graph(
    results: Sequence[Result], figures: Figures, path: Path, recommended: Sequence[Recommendation] = ()
) -> None:
    match path.suffix.lower():
        case ".svg":
            text = _stacked([Picture(Reasoning(result, figures)).svg() for result in results])
        case ".dot":
            text = _dot([Picture(Reasoning(result, figures)) for result in results])
        case ".graphml":
            text = _graphml(graph_of(results, recommended=recommended))
        case ".json":
            text = json.dumps(graph_json(graph_of(results, recommended=recommended)), indent=1)
        case _:
            raise InputError.at(
                str(path), "the name of a graph file must end in .svg, .dot, .graphml or .json."
            )
    write_whole(path, text)


def graph_json(graph: nx.DiGraph) -> dict[str, Any]:
    """In networkx's node-link form, sorted so that equal graphs give equal files."""
    return {
        "format": FORMAT,
        "directed": True,
        "multigraph": False,
        "graph": {},
        "nodes": [{"id": node, **_plain(graph.nodes[node])} for node in sorted(graph)],
        "edges": [{"source": start, "target": end} for start, end in sorted(graph.edges)],
    }


def _plain(attributes: dict[str, Any]) -> dict[str, Any]:
    plain: dict[str, Any] = {}
    for key, value in attributes.items():
        if isinstance(value, Check):
            plain[key] = value.to_json()
        elif isinstance(value, Place):
            plain["file"] = value.file
        elif key == "source":
            plain[key] = str(value)
        else:
            plain[key] = json.loads(json.dumps([str(note) for note in value] if key == "notes" else value))
    return plain


def _graphml(graph: nx.DiGraph) -> str:
    """GraphML has one type for each attribute, so all of them are text."""
    flat = nx.DiGraph()
    for node in sorted(graph):
        attributes = _plain(graph.nodes[node]).items()
        flat.add_node(
            node, **{k: v if isinstance(v, str) else json.dumps(v, ensure_ascii=False) for k, v in attributes}
        )
    flat.add_edges_from(sorted(graph.edges))
    return legal("\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(flat), ""]))


def _dot(pictures: Sequence[Picture]) -> str:
    def quoted(*lines: str) -> str:
        return '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines) + '"'

    lines = [
        "digraph trail {",
        "  rankdir=LR;",
        '  node [shape=box, style="rounded,filled", fontname=Helvetica];',
    ]
    for picture in pictures:
        names = {name: quoted(f"{picture.result.family}:{name}") for name in picture.boxes}
        for name, box in picture.boxes.items():
            fill, border, _ = STYLES[box.style]
            colours = f'fillcolor="{fill}", color="{border}"' + ", fontcolor=white" * (box.style == "result")
            lines.append(f"  {names[name]} [label={quoted(*(text for text, _ in box.lines))}, {colours}];")
        lines += [f"  {names[start]} -> {names[end]};" for start, end in picture.arrows]
    return legal("\n".join([*lines, "}", ""]))


def _stacked(pictures: Sequence[str]) -> str:
    """Several families, one below the other."""
    if len(pictures) == 1:
        return pictures[0]
    parts, width, height = [], 0, 0
    for picture in pictures:
        size = [int(number) for number in re.findall(r'viewBox="0 0 (\d+) (\d+)"', picture)[0]]
        parts.append(picture.replace("<svg ", f'<svg y="{height}" ', 1))
        width, height = max(width, size[0]), height + size[1] + 24
    frame = f'width="{width}" height="{height}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {frame}><rect {frame} fill="#ffffff"/>\n{"".join(parts)}</svg>\n'
