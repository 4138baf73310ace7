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
    client.execute(code)
    time.sleep(3)
    manager.interrupt_kernel()
    ename = reply().get("ename")
    time.sleep(0.3)
    client.execute("await new Promise((resume) => setTimeout(resume, 10)); if (kept !== 42) throw 1")
    seen[name] = [ename, reply()["status"]]

manager.shutdown_kernel()
print(json.dumps(seen))
