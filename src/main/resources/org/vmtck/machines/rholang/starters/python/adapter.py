"""A vmtck adapter around a tiny Rholang VM. README.md shows where a real one goes."""

import json
import sys
from dataclasses import dataclass, field
from typing import Any

Json = dict[str, Any]
# Int, Bool, Str, List and Nil are Python's own. Other values stay in their wire form.
Value = int | bool | str | list["Value"] | Json | None


class Fault(Exception):
    """An error of the program under test: its class, and a message."""


class Unsupported(Exception):
    """Something that this VM cannot do yet."""


# The VM: replace this part with calls into yours.

NOP, HALT = 0x00, 0x06
PUSH_INT, PUSH_STR, PUSH_BOOL, PUSH_NIL, POP = 0x10, 0x11, 0x12, 0x15, 0x16
LOAD_LOCAL, ADD, SUB, CREATE_LIST = 0x21, 0x30, 0x31, 0x60


@dataclass
class Process:
    code: bytes
    strings: list[Value]
    locals: list[Value]
    stack: list[Value] = field(default_factory=list)

    def execute(self) -> Value:
        for at in range(0, len(self.code), 4):
            opcode, _flags, op1, op2 = self.code[at : at + 4]
            if opcode == HALT:
                break
            self.step(opcode, op1, op1 + 256 * op2)
        return self.stack[-1] if self.stack else None

    def step(self, opcode: int, op1: int, op16: int) -> None:
        if opcode == PUSH_INT:
            self.stack.append(wrap(op16, 16))
        elif opcode == PUSH_STR:
            text = member(self.strings, op16, "InvalidOperand")
            if not isinstance(text, str):
                raise Fault("TypeMismatch", "PUSH_STR takes a Str")
            self.stack.append(text)
        elif opcode == PUSH_BOOL:
            self.stack.append(op1 != 0)
        elif opcode == PUSH_NIL:
            self.stack.append(None)
        elif opcode == POP:
            self.pop(1)
        elif opcode == LOAD_LOCAL:
            self.stack.append(member(self.locals, op16, "InvalidLocal"))
        elif opcode == ADD:
            self.stack.append(add(*self.pop(2)))
        elif opcode == SUB:
            left, right = self.pop(2)
            self.stack.append(wrap(integer(left) - integer(right), 64))
        elif opcode == CREATE_LIST:
            self.stack.append(self.pop(op16))
        elif opcode != NOP:
            raise Unsupported(f"opcode {opcode:#04x}")

    def pop(self, count: int) -> list[Value]:
        if count > len(self.stack):
            raise Fault("StackUnderflow", "too few values")
        return [self.stack.pop() for _ in range(count)][::-1]


def add(left: Value, right: Value) -> Value:
    if isinstance(left, str) and isinstance(right, str):
        return left + right
    if isinstance(left, list) and isinstance(right, list):
        return left + right
    return wrap(integer(left) + integer(right), 64)


def integer(value: Value) -> int:
    if isinstance(value, bool) or not isinstance(value, int):
        raise Fault("TypeMismatch", "expected an Int")
    return value


def wrap(number: int, bits: int) -> int:
    half = 1 << (bits - 1)
    return (number + half) % (2 * half) - half


def member(values: list[Value], index: int, fault_class: str) -> Value:
    if index >= len(values):
        raise Fault(fault_class, f"nothing at index {index}")
    return values[index]


# The protocol: keep this part, and add commands to answer().


def decode(wire: Any) -> Value:
    if isinstance(wire, list):
        return [decode(item) for item in wire]
    if isinstance(wire, dict) and "int" in wire:
        return int(wire["int"])
    value: Value = wire
    return value


def encode(value: Value) -> Any:
    if isinstance(value, list):
        return [encode(item) for item in value]
    if isinstance(value, dict) and "par" in value:
        defaults = {"ref": "main", "state": "ready"}
        return {"par": [defaults | process for process in value["par"]]}
    if isinstance(value, dict):
        return {tag: encode(inner) for tag, inner in value.items()}
    return value


def run(request: Json) -> Json:
    if request.get("parameters") or request.get("state", "ready") != "ready":
        raise Unsupported("parameters and states")
    ref = request.get("ref", "main")
    process = Process(
        code=bytes.fromhex(request["code"]),
        strings=[decode(value) for value in request.get("strings", [])],
        locals=[decode(value) for value in request.get("locals", [])],
    )
    try:
        result = encode(process.execute())
    except Fault as fault:
        return {
            "fault": {"class": fault.args[0], "message": fault.args[1]},
            "state": "error",
            "events": [{"error": ref}],
        }
    return {"result": result, "state": {"value": result}, "events": [{"value": ref}]}


def answer(request: Json) -> Json:
    command = request["do"]
    if command == "hello":
        return {
            "protocol": 1,
            "machine": "rholang",
            "name": "python-starter",
            "version": "0.1",
            "features": ["fault-classes"],
        }
    if command == "begin":
        return {}  # Empty your RSpace and forget all processes here.
    if command == "run":
        return run(request)
    raise Unsupported(f"command {command}")


def main() -> None:
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            reply = answer(request)
        except Unsupported as missing:
            reply = {"unsupported": str(missing)}
        # Stdout is for replies alone, each flushed. Log to sys.stderr.
        print(json.dumps({"id": request["id"]} | reply), flush=True)


if __name__ == "__main__":
    main()
