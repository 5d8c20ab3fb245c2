# The standard library. The top argument is the first parameter, and 0 is true.
def abs(x):
    load x
    push 0
    gt
    if:
        load x
    else:
        push 0
        load x
        sub

def max(a, b):
    load a
    load b
    gt
    if:
        load a
    else:
        load b

def min(a, b):
    load a
    load b
    lt
    if:
        load a
    else:
        load b

def sum_n(n):
    load n
    load n
    push 1
    add
    mul
    push 2
    div

def swap3(a, b, c):
    load a
    load b
    load c

def dup2():
    over
    over

def xor(a, b):
    load a
    not
    load b
    not
    eq
    not
