"""Which commands there are. Each is imported when it is asked for, so that `select` starts quickly."""

import importlib

import click

from couplewise.version import __version__


class Commands(click.Group):
    def __init__(self, name: str, places: dict[str, str], help: str) -> None:
        super().__init__(name, help=help, context_settings={"help_option_names": ["-h", "--help"]})
        self._places = places  # each as module.function under commands/

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*self._places, *self.commands]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self._places:
            return self.commands.get(cmd_name)
        module, _, function = self._places[cmd_name].partition(".")
        command: click.Command = getattr(
            importlib.import_module(f"couplewise.cli.commands.{module}"), function
        )
        return command


couplewise = Commands(
    "couplewise",
    {
        "select": "selecting.select",
        "why": "selecting.why",
        "check": "selecting.check",
        "alternatives": "alternatives.alternatives",
        "batch": "batch.batch",
        "replay": "replay.replay",
        "families": "lookups.families",
        "machines": "lookups.machines",
        "inputs": "lookups.inputs",
        "serve": "serve.serve",
    },
    "Selects flexible shaft couplings by the makers' methods and shows its reasoning.",
)
couplewise.add_command(
    Commands(
        "rules",
        {
            "init": "editing.init",
            "upgrade": "upgrade.upgrade",
            "new": "editing.new",
            "catalogue": "catalogue.catalogue",
            "policy": "policy.policy",
            "check": "linting.check_rules",
            "test": "examples.rules_test",
            "export": "editing.export",
            "import": "editing.import_",
            "book": "book.book",
            "audit": "audit.audit",
            "diff": "diff.diff",
            "approve": "sign_off.approve",
        },
        "Edit, check and review the rule base.",
    )
)
click.version_option(__version__, message="couplewise %(version)s")(couplewise)
