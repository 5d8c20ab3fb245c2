"""A tiny RoboSharp runtime: two pushes, Pop, print, move and Return."""

import json
from typing import Any

Json = dict[str, Any]

NAME = "python-starter"
FEATURES = ["fault-classes"]


class Fault(Exception):
    """An error of the program under test, with its class."""


MOVE, PRINT = 0, 8


class Vm:
    def __init__(self) -> None:
        self.code: list[Json] = []
        self.strings: list[str] = []
        self.stack: list[int | str] = []
        self.state: Json = {"status": "running", "steps": 0, "stdout": []}
        self.world: Json = {}

    def answer(self, request: Json) -> Json:
        if set(request) - {"id", "do", "code", "world"}:
            raise NotImplementedError("other arguments")
        if request["do"] not in ("run", "load", "step"):
            raise NotImplementedError(f"the command {request['do']}")
        if request["do"] == "step":
            self.step()
        else:
            self.load(request)
        while request["do"] == "run" and self.state["status"] == "running":
            self.step()
        return self.state

    def load(self, request: Json) -> None:
        """A real runtime validates the whole file here."""
        try:
            file = json.loads(request["code"])
            functions = file["functions"]
            self.code = [each for it in functions for each in it["instructions"]]
        except (ValueError, KeyError, TypeError):
            raise NotImplementedError("damaged files") from None
        self.strings, self.world = file.get("stringTable", []), request.get("world", {})
        if not functions:
            self.state |= {"status": "rejected", "fault": {"class": "InvalidFunction"}}

    def step(self) -> None:
        at = self.state["steps"]
        if self.state["status"] != "running" or at >= len(self.code):
            raise NotImplementedError("steps past the end")
        self.state["steps"] += 1
        try:
            self.execute(self.code[at])
        except Fault as fault:
            self.state |= {"status": "faulted", "fault_at": [0, at]}
            self.state["fault"] = {"class": str(fault)}

    def execute(self, instruction: Json) -> None:
        match instruction:
            case {"op": "PushInt", "a": value}:
                self.stack.append(value)
            case {"op": "PushString", "a": int(index)} if index < len(self.strings):
                self.stack.append(self.strings[index])
            case {"op": "Pop"}:
                self.pop()
            case {"op": "CallBuiltin", "a": builtin} if builtin == PRINT:
                self.state["stdout"].append(str(self.pop()))
            case {"op": "CallBuiltin", "a": builtin} if builtin == MOVE:
                self.move()
            case {"op": "Return"}:
                self.state["status"] = "completed"
            case _:
                raise NotImplementedError("other instructions")

    def move(self) -> None:
        match self.world:
            case {"terrain": [".."], "items": [], "actors": [{"x": 0} as robot]}:
                if robot["direction"] == "East":
                    robot["x"] += 1
                    self.state["robot"] = robot
                    return
        raise NotImplementedError("other worlds")

    def pop(self) -> int | str:
        if not self.stack:
            raise Fault("StackUnderflow")
        return self.stack.pop()
