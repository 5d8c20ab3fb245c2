"""A VM for the machine in this folder. Call yours here instead."""

from typing import Any

Json = dict[str, Any]

NAME = "tally-in-python"
FEATURES = ["fault-classes"]


class Vm:
    def __init__(self) -> None:
        self.stack: list[int] = []

    def answer(self, request: Json) -> Json:
        if request["do"] == "clear":
            self.stack.clear()
            return {}
        if request["do"] != "run":
            raise NotImplementedError(f"the command {request['do']}")
        try:
            for line in request["code"].splitlines():
                self.execute(*line.split())
        except IndexError:
            return {"fault": {"class": "StackUnderflow"}}
        except ZeroDivisionError:
            return {"fault": {"class": "DivisionByZero"}}
        return {"stack": self.stack}

    def execute(self, opcode: str = "", operand: str = "") -> None:
        if opcode == "PUSH":
            self.stack.append(int(operand))
        elif opcode in ("SUB", "DIV"):
            upper, deeper = self.stack.pop(), self.stack.pop()
            self.stack.append(deeper - upper if opcode == "SUB" else deeper // upper)
        elif opcode:
            raise NotImplementedError(f"the opcode {opcode}")
