"""The findings on a layer as its editor needs them: the shipped files are not theirs to mend."""

from collections.abc import Mapping
from dataclasses import replace

from couplewise.errors import Finding, Place
from couplewise.reading.files.rule_folder import LAYER, is_shipped
from couplewise.reading.layers.merging import Merged
from couplewise.reading.layers.own_files import BENEATH
from couplewise.validating.files import locate

_LEFT_OVER = (
    "unused-file",
    "stale-acknowledgement",
)  # in a shipped file, once the layer has taken something away
_IN_THIS_FILE = "under `acknowledged:` in this file"
_NOT_YOURS = f" This file is shipped: the cause is in {LAYER} or in a file of your own, so mend it there."


def in_a_layer(findings: list[Finding], layer: Merged, texts: Mapping[str, str]) -> list[Finding]:
    acknowledged = {
        (entry["code"], entry["about"]): Place(LAYER, ("acknowledged", index))
        for index, entry in enumerate(layer.layer.get("acknowledged", ()))
        if entry and any(map(str.isalpha, entry["reason"]))
    }
    kept, settled = [], set()
    for finding in findings:
        is_beneath = is_shipped(finding.file, texts) or finding.file.startswith(BENEATH)
        if (key := (finding.code, getattr(finding, "about", None))) in acknowledged:
            settled.add(key)
        elif not (is_beneath and finding.code in _LEFT_OVER):
            mend = finding.mend
            if is_beneath and _IN_THIS_FILE in mend:
                mend = mend.replace(_IN_THIS_FILE, f"under `acknowledged:` in {LAYER}")
            elif is_beneath:
                mend += _NOT_YOURS
            kept.append(replace(finding, mend=mend))
    if any(finding.severity == "error" for finding in kept):  # not every check has run
        return kept
    stale = [
        Finding(
            _LEFT_OVER[1],
            place,
            f"there is no warning {code} about '{about}'.",
            "Remove the acknowledgement, or give its reason.",
            "warning",
        )
        for (code, about), place in acknowledged.items()
        if (code, about) not in settled
    ]
    return kept + locate(stale, texts, layer)
