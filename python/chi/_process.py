"""One run of the chi command, which ends with Python however Python ends."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from pathlib import Path

from ._answers import ChiError

# Its standard input is a pipe from Python, which closes even on SIGKILL. A busy chi would not notice its own.
_WATCHDOG = 'read -r never; kill -s TERM -- "-$1"'
_PATIENCE_SECONDS = 3

_running: set[Process] = set()
# A fork waits for a start. Otherwise the child would hold pipes unknown to it, whose end chi would never see.
_starting = threading.RLock()


def find_command() -> str:
    """CHI_COMMAND, or the launcher beside this module, or chi on the PATH, or the launcher beside pip's source."""
    found = (
        os.environ.get("CHI_COMMAND")
        or _launcher_beside(Path(__file__).resolve().parents[1])
        or shutil.which("chi")
        or _launcher_beside(_installed_from())
    )
    if found is None:
        raise ChiError("cannot find the chi command; put it on the PATH, or name it in CHI_COMMAND")
    return found


def _launcher_beside(folder: Path | None) -> str | None:
    """The launcher of the archive or repository whose `python` folder this is."""
    if folder is None or folder.name != "python" or not (folder / "pyproject.toml").is_file():
        return None
    return shutil.which("chi", path=os.pathsep.join([str(folder.parent / "bin"), str(folder.parent)]))


def _installed_from() -> Path | None:
    """The folder that pip recorded, unless another user has since made one of that name, as anyone can in /tmp."""
    # These are slow to import, and seldom needed.
    from importlib import metadata
    from urllib import parse, request

    try:
        origin = metadata.distribution("chi-coloring").read_text("direct_url.json")
        url = parse.urlparse(json.loads(origin or "")["url"])
        folder = Path(request.url2pathname(url.path))
        trusted = sys.platform == "win32" or folder.stat().st_uid in (0, os.getuid())
    except (metadata.PackageNotFoundError, OSError, ValueError):
        return None
    return folder if url.scheme == "file" and trusted else None


class Process:
    """One thread may write while another reads."""

    def __init__(self, command: Sequence[str]) -> None:
        with _starting:
            self._start(command)

    def _start(self, command: Sequence[str]) -> None:
        self._errors = tempfile.TemporaryFile(buffering=0)
        self._watchdog: subprocess.Popen[bytes] | None = None
        try:
            # In a session of its own, it lives through a Ctrl-C at Python's prompt.
            self._chi = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                start_new_session=True,
            )
        except OSError as error:
            self._errors.close()
            raise ChiError(f"cannot run {command[0]}: {error.strerror}") from error
        assert self._chi.stdin and self._chi.stdout
        self._input, self._output = self._chi.stdin, self._chi.stdout
        _running.add(self)
        if sys.platform != "win32":
            self._watchdog = subprocess.Popen(
                ["/bin/sh", "-c", _WATCHDOG, "chi-watchdog", str(self._chi.pid)],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def usable(self) -> bool:
        return self in _running and self._chi.poll() is None

    def write(self, data: bytes) -> None:
        """Says nothing if chi has ended, which the next read will show."""
        rest = memoryview(data)
        with contextlib.suppress(OSError, ValueError):
            while rest:
                rest = rest[self._input.write(rest):]

    def end_input(self) -> None:
        self._input.close()

    def read(self) -> bytes:
        """Whatever has arrived, or nothing at the end."""
        try:
            return self._output.read(1 << 16)
        except (OSError, ValueError):
            return b""

    def finished(self) -> bool:
        """Whether chi, whose output has ended, got through all its input. Status 3 says that a limit was reached."""
        return self in _running and self._chi.wait() in (0, 3)

    def failure(self) -> ChiError:
        """Why the output has ended too soon."""
        if self not in _running:
            return ChiError("chi was closed before it answered")
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._chi.wait(_PATIENCE_SECONDS)
        self._errors.seek(0)
        said = self._errors.read()[-2000:].decode(errors="replace").strip()
        return ChiError(f"chi ended with status {self._chi.returncode} before it answered" + (said and f": {said}"))

    def close(self) -> None:
        """Ends chi and waits for it. It may be called again."""
        if self not in _running:
            return
        _running.discard(self)
        self._signal(gently=True)
        try:
            self._chi.wait(_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self._signal(gently=False)
            if self._watchdog:
                self._watchdog.kill()
                self._watchdog.wait()
            self._chi.wait()
            self._close_files()

    def _signal(self, gently: bool) -> None:
        if self._chi.poll() is not None:
            return
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/T", "/F", "/PID", str(self._chi.pid)], capture_output=True, check=False)
        else:
            with contextlib.suppress(OSError):
                os.killpg(self._chi.pid, signal.SIGTERM if gently else signal.SIGKILL)

    def _close_files(self) -> None:
        for file in self._input, self._output, self._errors, self._watchdog and self._watchdog.stdin:
            if file:
                file.close()

    def disown(self) -> None:
        """In a forked child, lets go of the parent's process, so that their requests do not mix."""
        _running.discard(self)
        self._close_files()
        for process in self._chi, self._watchdog:
            if process:
                process.returncode = 0


@atexit.register
def _close_all() -> None:
    for process in list(_running):
        process.close()


def _disown_all() -> None:
    _starting.release()
    for process in list(_running):
        process.disown()


if sys.platform != "win32":
    os.register_at_fork(before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_disown_all)
