"""A tiny ICN-COVM: push, pop, add, store, load and emit, and no blocks."""

import re
from typing import Any

Json = dict[str, Any]

NAME = "python-starter"
FEATURES = ["fault-classes"]


class Fault(Exception):
    """An error of the program under test, with its class."""


LINE = re.compile(
    r'(pop|add)|(push) (-?[0-9]+\.?[0-9]*)|(store|load) (\w+)|(emit) "(.*)"'
)


class Vm:
    def __init__(self) -> None:
        self.stack: list[float] = []
        self.memory: dict[str, float] = {}
        self.events: list[Json] = []

    def answer(self, request: Json) -> Json:
        if request["do"] != "run" or "code" not in request or "params" in request:
            raise NotImplementedError("anything but a plain run of the DSL")
        self.events = []
        try:
            for operation in parse(request["code"]):
                self.execute(*operation)
        except Fault as fault:
            return {"fault": {"class": str(fault)}} | self.state()
        return self.state()

    def execute(self, command: str, operand: str = "") -> None:
        if command == "push":
            self.stack.append(float(operand))
        elif command == "pop":
            self.pop()
        elif command == "add":
            self.stack.append(self.pop() + self.pop())
        elif command == "store":
            self.memory[operand] = self.pop()
        elif command == "emit":
            self.events.append({"tag": "emit", "message": operand})
        elif operand in self.memory:
            self.stack.append(self.memory[operand])
        else:
            raise Fault("VariableNotFound")

    def pop(self) -> float:
        if not self.stack:
            raise Fault("StackUnderflow")
        return self.stack.pop()

    def state(self) -> Json:
        # As text, since JSON has no NaN and no infinities.
        return {
            "stack": [str(value) for value in self.stack],
            "memory": [{"name": k, "value": str(v)} for k, v in self.memory.items()],
            "events": self.events,
        }


def parse(code: str) -> list[list[str]]:
    operations = []
    for line in filter(None, map(str.strip, code.split("\n"))):
        match = LINE.fullmatch(line)
        if not match:
            raise NotImplementedError("other operations")
        operations.append([part for part in match.groups() if part is not None])
    return operations
