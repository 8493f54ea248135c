"""What a server costs, from /proc."""

import os
import time


def read_file(path):
    try:
        with open(path, errors="replace") as stream:
            return stream.read()
    except OSError:
        return ""


def sum_fields(path, *names):
    """Sum of the named "Name: number" lines; None if the file has none."""
    found = [int(line.split()[1]) for line in read_file(path).splitlines() if line.split(":")[0] in names]
    return sum(found) if found else None


def usage(session):
    """Totals over every process and thread in the server's session."""
    total = {"cpu_s": 0.0, "switches": {}, "threads": 0, "rss_kb": 0, "pss_kb": 0}
    for pid in filter(str.isdigit, os.listdir("/proc")):
        stat = read_file(f"/proc/{pid}/stat").rpartition(")")[2].split()
        if not stat or int(stat[3]) != session:
            continue
        try:
            tasks = os.listdir(f"/proc/{pid}/task")
            # The process CPU clock counts nanoseconds and includes ended threads.
            total["cpu_s"] += time.clock_gettime((~int(pid) << 3) | 2)
        except OSError:
            continue
        total["threads"] += len(tasks)
        total["rss_kb"] += sum_fields(f"/proc/{pid}/smaps", "Rss") or 0
        total["pss_kb"] += sum_fields(f"/proc/{pid}/smaps", "Pss") or 0
        for task in tasks:
            total["switches"][task] = (
                sum_fields(f"/proc/{pid}/task/{task}/status", "voluntary_ctxt_switches", "nonvoluntary_ctxt_switches")
                or 0
            )
    return total


def switches_between(before, after):
    """Counted thread by thread, since a thread takes its count with it when it ends. Ending counts as one."""
    ended = before["switches"].keys() - after["switches"].keys()
    return len(ended) + sum(
        max(0, count - before["switches"].get(task, 0)) for task, count in after["switches"].items()
    )
