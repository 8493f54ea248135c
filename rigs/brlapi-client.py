#!/usr/bin/python3
"""A BrlAPI client that a test steers: brlapi-client.py HOST [AUTH]

It connects through the real python3-brlapi and prints "connected" or "refused". Then it evaluates each line of
standard input, with the connection as `c`, and prints the result on one line.
"""

import sys

import brlapi

# The binding keeps pointers to these.
host = sys.argv[1].encode()
auth = (sys.argv[2] if len(sys.argv) > 2 else "none").encode()
try:
    connection = brlapi.Connection(host, auth)
except brlapi.ConnectionError:
    print("refused", flush=True)
    sys.exit(1)
print("connected", flush=True)
for line in sys.stdin:
    try:
        print(repr(eval(line, {"c": connection, "brlapi": brlapi})), flush=True)
    except brlapi.OperationError as error:
        print("error", error.brlerrno, flush=True)
connection.closeConnection()
