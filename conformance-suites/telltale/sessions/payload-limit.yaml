# The default limit of a payload, met by a value that anchors double up to its size.
machine: telltale

define:
  # Each name is the size in bytes: a Prod is one more than its parts.
  - &b127 xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
  - &b255 [*b127, *b127]
  - &b511 [*b255, *b255]
  - &b1023 [*b511, *b511]
  - &b2047 [*b1023, *b1023]
  - &b4095 [*b2047, *b2047]
  - &b8191 [*b4095, *b4095]
  - &b16383 [*b8191, *b8191]
  - &b32767 [*b16383, *b16383]
  - &b128 xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
  - &b256 [*b127, *b128]
  - &b512 [*b255, *b256]
  - &b1024 [*b511, *b512]
  - &b2048 [*b1023, *b1024]
  - &b4096 [*b2047, *b2048]
  - &b8192 [*b4095, *b4096]
  - &b16384 [*b8191, *b8192]
  - &b32768 [*b16383, *b16384]

cases:
  - name: by default 65,536 bytes pass
    rules: [CONFIG.1]
    image: {A: '!B{m. end}', B: '?A{m. end}'}
    write: [{register: 1, value: [*b32767, *b32768]}]
    expect: {result: AllDone}

  - name: by default 65,537 bytes do not
    rules: [CONFIG.1]
    image: {A: '!B{m. end}', B: '?A{m. end}'}
    write: [{register: 1, value: [*b32768, *b32768]}]
    expect: {fault: TypeViolation}
