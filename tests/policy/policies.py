"""A few of the shipped families under a policy, without the wait for a check of all their rules."""

from functools import cache

from couplewise.loading import load_rules
from couplewise.loading.policy_files import with_policy_files
from couplewise.model.rulebase import RuleBase
from couplewise.validating.files import locate, validate

FILE = "rules/policy.yaml"
# 9550 × 30 / 1500 = 191 Nm. DESCH Flex takes 1.0 × for class G: D 70 carries 250 Nm, D 80 375, D 90 500.
DUTY = {"power": 30, "speed": 1500, "load_class": "G", "shaft_driver": 38, "shaft_driven": 38}


@cache
def files_of(families):
    """The shipped files, without the other families."""
    shipped = load_rules()
    kept = {name for family in families for name in shipped.families[family].files}
    others = {name for family in shipped.families.values() for name in family.files} - kept
    declarations = ("format", "quantities", "inputs", "documents")  # which any family may lean on
    return {
        name: {key: part for key, part in file.items() if key in declarations}
        if name in others and not name.startswith("rules/common/")
        else file
        for name, file in shipped.files.items()
    }


def inspected(folder, lines, stock=None, families=("desch-flex",)):
    """The rule base and the findings. The first of the policy's lines is line 4 of its file."""
    if stock is not None:
        (folder / "stock.csv").write_text(stock, encoding="utf-8")
        lines = [*lines, "stock_list: stock.csv"]
    texts = {FILE: "format: 1\npolicy:\n  company: Waterworks\n" + "".join(f"  {line}\n" for line in lines)}
    validated = validate(texts)
    rule_base = RuleBase({**files_of(families), **validated.files}, folder)
    whole, findings = with_policy_files(rule_base, texts)
    return whole, [*locate([*validated.findings, *rule_base.findings], texts), *findings]


def under(folder, *lines, stock=None, beside=()):
    """DESCH Flex and the families beside it."""
    rule_base, findings = inspected(folder, lines, stock, ("desch-flex", *beside))
    assert findings == [], findings
    return rule_base
