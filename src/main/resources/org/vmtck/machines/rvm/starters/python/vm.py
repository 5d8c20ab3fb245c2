"""A tiny RVM: Load, LoadInput, AssertNotUndefined and Return."""

from typing import Any

Json = dict[str, Any]

NAME = "python-starter"
FEATURES = ["fault-classes"]


class Fault(Exception):
    """An error of the program under test, with its class."""


UNDEFINED = {"undefined": True}


class Vm:
    def __init__(self) -> None:
        self.code: Json = {}
        self.input: Any = None

    def answer(self, request: Json) -> Json:
        command = request["do"]
        settings = set(request) - {"id", "do", "code", "input", "data"}
        if command not in ("run", "load", "execute") or settings:
            raise NotImplementedError("other commands and settings")
        if command != "execute":
            self.code, self.input = request["code"], request.get("input")
        if command == "load":
            return {}
        try:
            return {"result": self.execute(), "state": "completed"}
        except Fault as fault:
            return {"fault": {"class": str(fault)}, "state": "error"}

    def execute(self) -> Any:
        """Values stay in their wire form here."""
        registers = [UNDEFINED] * self.code.get("dispatch_window_size", 0)
        for instruction in self.code.get("instructions", []):
            match instruction:
                case _ if self.code.get("main_entry_point"):
                    break
                case {"Load": {"dest": dest, "literal_idx": index}}:
                    literals = self.code.get("literals", [])
                    value = literals[within(literals, index)]
                    registers[within(registers, dest)] = value
                case {"LoadInput": {"dest": dest}}:
                    registers[within(registers, dest)] = self.input
                case {"AssertNotUndefined": {"register": source}}:
                    if registers[within(registers, source)] == UNDEFINED:
                        raise Fault("AssertionFailed")
                case {"Return": {"value": source}}:
                    return registers[within(registers, source)]
                case _:
                    break
        raise NotImplementedError("other instructions")


def within(table: list[Any], index: int) -> int:
    if index >= len(table):
        raise NotImplementedError("bad operands")
    return index
