# Targets that need more than seven, eight and fifteen bits. The code repeats a gap of HALTs 128 times, so a jump that
# lands anywhere but on its target ends without the 42.
machine: rholang

define:
  halts-256: &halts-256 "\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n\
    HALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\nHALT\n"

cases:
  - name: <opcode> reaches index <target>
    rules: [<rule>]
    code: |
      <condition>
      <opcode> <target>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      <gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap><gap>
      PUSH_INT 42
    expect: {result: 42}
    table:
      - [rule, opcode, condition, target, gap]
      - [JUMP.1, JUMP, NOP, 130, "HALT\n"]
      - [JUMP.1, JUMP, NOP, 258, "HALT\nHALT\n"]
      - [JUMP.1, JUMP, NOP, 386, "HALT\nHALT\nHALT\n"]
      - [JUMP.1, JUMP, NOP, 32770, *halts-256]
      - [BRANCH_TRUE.1, BRANCH_TRUE, PUSH_BOOL true, 130, "HALT\n"]
      - [BRANCH_TRUE.1, BRANCH_TRUE, PUSH_BOOL true, 258, "HALT\nHALT\n"]
      - [BRANCH_TRUE.1, BRANCH_TRUE, PUSH_BOOL true, 32770, *halts-256]
      - [BRANCH_FALSE.1, BRANCH_FALSE, PUSH_BOOL false, 130, "HALT\n"]
      - [BRANCH_FALSE.1, BRANCH_FALSE, PUSH_BOOL false, 258, "HALT\nHALT\n"]
      - [BRANCH_FALSE.1, BRANCH_FALSE, PUSH_BOOL false, 32770, *halts-256]
      - [BRANCH_SUCCESS.1, BRANCH_SUCCESS, PUSH_BOOL true, 130, "HALT\n"]
      - [BRANCH_SUCCESS.1, BRANCH_SUCCESS, PUSH_BOOL true, 258, "HALT\nHALT\n"]
      - [BRANCH_SUCCESS.1, BRANCH_SUCCESS, PUSH_BOOL true, 32770, *halts-256]

  - name: JUMP goes back from beyond index 255
    rules: [JUMP.1]
    code: |
      JUMP far
      back:
      PUSH_INT 42
      HALT
      <gap>
      far:
      JUMP back
    expect: {result: 42}
    table:
      - [gap]
      - [*halts-256]
