"""The plumbing of a vmtck adapter. Your VM goes into vm.py."""

import json
import sys

from vm import FEATURES, NAME, Vm

HELLO = {
    "protocol": 1,
    "machine": "@MACHINE@",
    "name": NAME,
    "features": FEATURES,
}


def main() -> None:
    vm = Vm()
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["do"] == "hello":
            reply = HELLO
        elif request["do"] == "begin":
            vm, reply = Vm(), {}
        else:
            try:
                reply = vm.answer(request)
            except NotImplementedError as missing:
                reply = {"unsupported": str(missing)}
        # Stdout is for replies alone, each flushed. Log to sys.stderr.
        print(json.dumps({"id": request["id"]} | reply), flush=True)


if __name__ == "__main__":
    main()
