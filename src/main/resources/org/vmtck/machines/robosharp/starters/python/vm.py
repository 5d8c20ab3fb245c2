"""A tiny RoboSharp runtime: two pushes, Pop, print, move and Return."""

import json
import re
from typing import Any

Json = dict[str, Any]

NAME = "python-starter"
FEATURES = ["fault-classes"]


class Fault(Exception):
    """An error of the program under test, with its class."""


MOVE, PRINT = 0, 8
ROOM = {
    "terrain": ["#" * 16, *["#" + "." * 14 + "#"] * 14, "#" * 16],
    "items": [],
    "actors": [{"x": 1, "y": 1, "direction": "East"}],
}

# A file that needs no validating: strings, and one function of the known instructions.
PLAIN = re.compile(
    r'{"formatVersion":1,"entryFunctionIndex":0,"stringTable":\[("(\\.|[^"\\])*",?)*],'
    r'"numberTable":\[],"functions":\[{"name":"TopLevel","parameterCount":0,'
    r'"localSlotCount":0,"returnsVoid":true,"instructions":\[('
    r'{"op":"(PushInt|PushString|Pop|CallBuiltin|Return)","a":-?\d+,"b":[01],"c":0}'
    r",?)+]}]}"
)


class Vm:
    def __init__(self) -> None:
        self.code: list[Json] = []
        self.strings: list[str] = []
        self.stack: list[int | str] = []
        self.state: Json = {"status": "rejected", "steps": 0, "stdout": []}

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
        if re.search(r'"functions": ?\[]', request["code"]):
            self.state |= {"status": "rejected", "fault": {"class": "InvalidFunction"}}
            return
        if not PLAIN.fullmatch(request["code"]):
            raise NotImplementedError("other files")
        file, world = json.loads(request["code"]), request.get("world", ROOM)
        self.code = file["functions"][0]["instructions"]
        self.strings, self.stack = file["stringTable"], []
        self.state = {"status": "running", "steps": 0, "next": [0, 0]}
        self.state |= {"stdout": [], "stdout_at": [], "stderr": [], "stderr_at": []}
        self.state |= {"terrain": world["terrain"], "items": world["items"]}
        for robot in world["actors"][:1]:
            self.state["robot"] = robot | {"inventory": robot.get("inventoryCount", 0)}

    def step(self) -> None:
        at = self.state["steps"]
        if self.state["status"] != "running" or at >= len(self.code):
            raise NotImplementedError("steps past the end")
        try:
            self.execute(self.code[at])
            self.state |= {"steps": at + 1, "next": [0, at + 1]}
        except Fault as fault:
            self.state |= {"status": "faulted", "fault_at": [0, at]}
            self.state["fault"] = {"class": str(fault)}

    def execute(self, instruction: Json) -> None:
        match instruction:
            case {"op": "PushInt", "a": value} if -(2**31) <= value < 2**31:
                self.stack.append(value)
            case {"op": "PushString", "a": index} if 0 <= index < len(self.strings):
                self.stack.append(self.strings[index])
            case {"op": "Pop"}:
                self.pop()
            case {"op": "CallBuiltin", "a": builtin} if builtin == PRINT:
                self.state["stdout"].append(str(self.pop()))
                self.state["stdout_at"].append(self.state["next"])
            case {"op": "CallBuiltin", "a": builtin} if builtin == MOVE:
                self.move()
            case {"op": "Return"}:
                self.state["status"] = "completed"
            case _:
                raise NotImplementedError("other instructions")

    def move(self) -> None:
        match self.state:
            case {"terrain": [".."], "items": [], "robot": {"x": 0} as robot}:
                if robot["direction"] == "East":
                    robot["x"] += 1
                    return
        raise NotImplementedError("other worlds")

    def pop(self) -> int | str:
        if not self.stack:
            raise Fault("StackUnderflow")
        return self.stack.pop()
