"""A tiny Telltale VM: one coroutine, with Set, Move and Halt."""

from typing import Any

Json = dict[str, Any]

NAME = "python-starter"
FEATURES = ["fault-classes"]


class Fault(Exception):
    """An error of the program under test, with its class."""


class Vm:
    def __init__(self) -> None:
        self.program: list[Any] = []
        self.registers: Json = {}
        self.status = "Ready"

    def answer(self, request: Json) -> Json:
        if request["do"] == "compile" and request["type"] == "End":
            return {"program": ["Halt"]}
        others = set(request) - {"id", "do", "config", "image", "rounds"}
        if request["do"] not in ("run", "set_up") or others:
            raise NotImplementedError("other commands and arguments")
        if "image" in request:
            self.load(request["image"], request.get("config", {}))
        reply: Json = {}
        try:
            if request["do"] == "run":
                reply = {"result": self.run()}
        except Fault as fault:
            self.status, reply = "Faulted", {"fault": {"class": str(fault)}}
        coroutine = {"status": self.status, "registers": self.registers}
        return reply | {"coroutines": {"0": coroutine}}

    def load(self, image: Json, config: Json) -> None:
        """Values stay in their wire form here."""
        if list(image["programs"]) != ["A"] or set(config) - {"num_registers"}:
            raise NotImplementedError("other roles and settings")
        self.program = image["programs"]["A"] or []
        count = config.get("num_registers", 16)
        self.registers = {f"r{index}": "Unit" for index in range(count)}
        self.registers["r0"] = {"Endpoint": {"sid": 0, "role": "A"}}

    def run(self) -> str:
        for instruction in self.program:
            match instruction:
                case {"Set": {"dst": dst, "val": value}}:
                    self.registers[self.name(dst)] = value
                case {"Move": {"dst": dst, "src": src}}:
                    self.registers[self.name(dst)] = self.registers[self.name(src)]
                case "Halt":
                    self.status = "Done"
                    return "AllDone"
                case _:
                    break
        raise NotImplementedError("other instructions")

    def name(self, register: int) -> str:
        if f"r{register}" not in self.registers:
            raise Fault("OutOfRegisters")
        return f"r{register}"
