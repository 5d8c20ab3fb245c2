# Spends a third of the budget if five or more are in favour. Give --param support=N.
def share(total, parts):
    load total
    load parts
    div
    return

load support
votethreshold 5
if:
    emit "The motion is carried"
    push 3
    push 900
    call share
else:
    emit "The motion falls"
    push 0
