"""What the standard library and psutil lack on Windows."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_int64, c_size_t, c_uint32, c_void_p

assert sys.platform == "win32"

EXTENDED_LIMITS, KILL_ON_JOB_CLOSE = 9, 0x2000
SET_QUOTA_AND_TERMINATE = 0x0101
IS_WINE = hasattr(ctypes.WinDLL("ntdll"), "wine_get_version")

kernel = ctypes.WinDLL("kernel32")
kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = c_void_p


class JobLimits(ctypes.Structure):
    """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, of which only the flags are set."""

    _fields_ = (
        ("times", c_int64 * 2),
        ("flags", c_uint32),
        ("working_set", c_size_t * 2),
        ("processes", c_uint32),
        ("affinity", c_size_t),
        ("classes", c_uint32 * 2),
        ("input_output", c_int64 * 6),
        ("memory", c_size_t * 4),
    )


@contextmanager
def in_a_job(pid: int) -> Iterator[None]:
    """Windows ends a job's processes when its handle closes, as it does if the judge dies.

    Where a policy refuses jobs, grading goes on: the judge still ends its workers itself.
    """
    job = c_void_p(kernel.CreateJobObjectW(None, None))
    try:
        limits = JobLimits(flags=KILL_ON_JOB_CLOSE)
        size = ctypes.sizeof(limits)
        kernel.SetInformationJobObject(job, EXTENDED_LIMITS, ctypes.byref(limits), size)
        process = c_void_p(kernel.OpenProcess(SET_QUOTA_AND_TERMINATE, False, pid))
        kernel.AssignProcessToJobObject(job, process)
        kernel.CloseHandle(process)
        yield
    finally:
        kernel.CloseHandle(job)
