"""A worker process, for native code that can crash, hang or print."""

from __future__ import annotations

import contextlib
import faulthandler
import gc
import importlib
import os
import pickle
import subprocess
import sys
import threading
import time
import traceback
import weakref
from collections.abc import Callable
from typing import Any, TypeVar

from flowlaw.errors import FlowlawError, WorkerError

T = TypeVar("T")

_START = "import sys; sys.path[:] = sys.argv[1:]; from flowlaw.isolation import serve; serve()"
# The answers follow this line. Python's start-up, such as a `sitecustomize`, may print before it.
_READY = b"flowlaw worker ready\n"
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def _stop(process: subprocess.Popen[bytes], owner: int) -> None:
    if os.getpid() == owner:
        process.kill()
        process.wait()
        for pipe in filter(None, [process.stdin, process.stdout]):
            with contextlib.suppress(OSError):
                pipe.close()


class Worker:
    """Calls functions in a child process, which starts when first needed and again after a crash."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self.owner = os.getpid()
        _WORKERS.add(self)

    def stop(self) -> None:
        if self._process is not None:
            self._finalizer()

    def _running(self) -> subprocess.Popen[bytes]:
        if self._process is None or self._process.poll() is not None:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | _ONE_THREAD,
            )
            self._is_ready = False
            self._finalizer = weakref.finalize(self, _stop, self._process, self.owner)
        return self._process

    def _send(self, request: tuple[Any, ...]) -> Any:
        process = self._running()
        assert process.stdin is not None
        process.stdin.write(pickle.dumps(request))
        process.stdin.flush()
        return process.stdout

    def preload(self, *modules: str) -> None:
        """Have the worker import slow modules while the caller gets on with other work."""
        for module in modules:
            self._send((importlib.import_module, (module,), None))

    def call(self, function: Callable[..., T], *args: Any, seconds: float) -> T:
        started = time.monotonic()
        try:
            answers = self._send((function, args, seconds))
            self._is_ready = self._is_ready or any(line.endswith(_READY) for line in answers)
            outcome, value = pickle.load(answers)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            self.stop()
            late = time.monotonic() - started >= seconds
            raise WorkerError(
                f"it took more than {seconds:g} s" if late else "its process crashed"
            ) from error
        except BaseException:
            self.stop()  # Its answer would be taken for that of the next call.
            raise
        if outcome == "raised":
            raise value
        return value


_THREAD = threading.local()
_WORKERS = weakref.WeakSet[Worker]()


def stop_workers() -> None:
    for each in list(_WORKERS):
        each.stop()


def collect_rarely() -> None:
    """For flowlaw's own processes. Its graphs have no cycles, so looking for them only costs time."""
    gc.set_threshold(200_000, 20, 100)


def worker() -> Worker:
    """This thread's worker. A forked process gets its own."""
    if not hasattr(_THREAD, "worker") or _THREAD.worker.owner != os.getpid():
        _THREAD.worker = Worker()
    return _THREAD.worker


def serve() -> None:
    """The worker's loop. It ends when its parent does."""
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    answers.write(_READY)
    collect_rarely()
    while True:
        function, args, seconds = pickle.load(requests)
        if seconds is None:
            with contextlib.suppress(ImportError):
                function(*args)
            continue
        # This watchdog is a C thread, so it fires even while native code holds the interpreter.
        faulthandler.dump_traceback_later(seconds, exit=True)
        try:
            answer = ("returned", function(*args))
        except FlowlawError as error:
            answer = ("raised", error)
        except Exception:
            answer = ("raised", WorkerError(traceback.format_exc(limit=0).strip()))
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, answers)
        answers.flush()
