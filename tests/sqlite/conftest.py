"""The sqlite3 shell, with the installed extension loaded by its short name."""

import json

import pytest


class Shell:
    def __init__(self, stage):
        self.stage = stage

    def attempt(self, script, *options):
        command = "sqlite3", "-init", "/dev/null", "-cmd", ".load mod_daycalc", *options
        done = self.stage.attempt(*command, stdin=script.encode())
        return done.stdout.decode(), done.stderr.decode()

    def run(self, script, *options):
        output, errors = self.attempt(script, *options)
        assert errors == ""
        return output

    def values(self, calls):
        """Give the value of each SQL expression."""
        script = "".join(f"SELECT json_quote({call});\n" for call in calls)
        return [json.loads(line) for line in self.run(script).splitlines()]

    def check(self, expected):
        """Compare the value of each SQL expression with the value that it maps to."""
        found = dict(zip(expected, self.values(expected), strict=True))
        assert found and {c: (v, expected[c]) for c, v in found.items() if v != expected[c]} == {}

    def error(self, query):
        output, errors = self.attempt(f"SELECT {query};")
        assert output == ""
        return errors


@pytest.fixture
def shell(stage):
    return Shell(stage)
