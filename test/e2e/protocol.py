"""Talks to tuul's kernel as a front end would, and prints what it saw as JSON."""
import atexit
import json
import time

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name="tuul")
atexit.register(lambda: manager.has_kernel and manager.shutdown_kernel(now=True))
seen = {}


def reply():
    while (message := client.get_shell_msg(timeout=30))["msg_type"] != "execute_reply":
        pass
    return message["content"]


def interrupt(code, check):
    """Interrupts a cell, and gives the name of its error and the status of a check after it."""
    client.execute(code)
    time.sleep(3)
    manager.interrupt_kernel()
    ename = reply().get("ename")
    time.sleep(0.3)
    client.execute(check)
    return [ename, reply()["status"]]


for stops in (True, False):
    for code in ['throw new RangeError("too far")', "1"]:
        client.execute(code, stop_on_error=stops)
    seen[f"stop_on_error {stops}"] = [reply(), reply()["status"]]
    time.sleep(0.3)

for name, code in {
    "loop": "for (;;) {}",
    "loop after await": "await new Promise((resume) => setTimeout(resume, 10)); for (;;) {}",
    "endless wait": "await new Promise(() => {});",
}.items():
    client.execute("const kept = 42")
    reply()
    seen[name] = interrupt(code, "await new Promise((resume) => setTimeout(resume, 10)); if (kept !== 42) throw 1")

client.execute("""let turns = 0;
const pause = (ms = 20) => new Promise((resume) => setTimeout(resume, ms));
async function count() { for (;;) try { await pause(); turns++; } catch {} }
const ticks = require("node:timers/promises").setInterval(20);
const earlier = (async () => { await pause(4000); return 7; })();""")
reply()
for name, code in {
    "loop that waits": "for (;;) { await (pause()); turns++; }",
    "loop in a function": "await count()",
    "for await": "for await (const tick of ticks) turns++;",
}.items():
    seen[name] = interrupt(
        f"turns = 0; {code}",
        "const before = turns; await pause(300); if (!before || turns !== before || (await earlier) !== 7) throw 1",
    )

manager.shutdown_kernel()
print(json.dumps(seen))
