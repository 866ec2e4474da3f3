"""Landlock and seccomp, for a worker on Linux. docs/security.md says what they guard."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Callable, Iterator
from glob import glob

LIBRARIES = ("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/local/lib", "/usr/share/zoneinfo")
FILES = ("/etc/ld.so.cache", "/dev/null", "/dev/urandom")
# All that computing and importing need. Any other system call fails.
HARMLESS = """
    read write readv writev pread64 close lseek _llseek getdents64 getcwd readlink readlinkat
    stat lstat fstat newfstatat statx stat64 lstat64 fstat64 fstatat64 access faccessat
    mmap mmap2 munmap mremap mprotect madvise brk futex futex_time64 set_robust_list rseq
    rt_sigaction rt_sigprocmask rt_sigreturn sigreturn sigaltstack restart_syscall exit exit_group
    clock_gettime clock_gettime64 clock_getres clock_nanosleep nanosleep gettimeofday time times
    select pselect6 poll ppoll pause sched_yield sched_getaffinity getrusage getrandom uname
    getpid gettid getuid geteuid getgid getegid sysinfo
"""
CLONE_THREAD = 0x10000
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC


def readable(path: str, secrets: list[str]) -> Iterator[str]:
    """Paths that cover this one, but for the secrets below it."""
    if not os.path.exists(path) or path in secrets:
        return
    if not any(secret.startswith(path + os.sep) for secret in secrets):
        yield path
        return
    for entry in os.scandir(path):
        if not (entry.is_symlink() and entry.is_dir()):
            yield from readable(entry.path, secrets)


def restrict_files(standard_library: list[str], secrets: list[str]) -> None:
    """From now on, this process and its children read libraries only, and write nothing."""
    from py_landlock import AccessFs, Landlock

    roots = [*standard_library, os.path.join(sys.base_prefix, "lib"), *LIBRARIES, *FILES]
    roots = sorted({os.path.realpath(root) for root in roots})
    packages = [found for root in roots for found in glob(f"{root}/python*/*-packages")]
    secrets = [os.path.realpath(secret) for secret in (*secrets, *packages)]
    rules = Landlock(strict=False)
    files = {path for root in roots for path in readable(root, secrets)}
    rules.add_path_rule(*files, access=AccessFs.READ_FILE)
    rules.add_path_rule(*filter(os.path.isdir, standard_library), access=AccessFs.READ_DIR)
    rules.apply()


def call_filter() -> Callable[[], None]:
    """A function that, called in a worker, leaves it only harmless system calls."""
    import fcntl

    import pyseccomp as seccomp

    rules = seccomp.SyscallFilter(seccomp.ERRNO(errno.EACCES))
    for name in HARMLESS.split():
        rules.add_rule(seccomp.ALLOW, name)
    for name, flags in (("open", 1), ("openat", 2)):
        rules.add_rule(seccomp.ALLOW, name, seccomp.Arg(flags, seccomp.MASKED_EQ, WRITING, 0))
    # Not F_SETOWN, with which the kernel would signal another process.
    for command in (fcntl.F_GETFD, fcntl.F_SETFD, fcntl.F_GETFL):
        rules.add_rule(seccomp.ALLOW, "fcntl", seccomp.Arg(1, seccomp.EQ, command))
    rules.add_rule(seccomp.ALLOW, "prlimit64", seccomp.Arg(2, seccomp.EQ, 0))  # to read one
    # Threads but not processes. The flags of clone3 cannot be seen, so it is said not to exist.
    threads = seccomp.Arg(0, seccomp.MASKED_EQ, CLONE_THREAD, CLONE_THREAD)
    rules.add_rule(seccomp.ALLOW, "clone", threads)
    rules.add_rule(seccomp.ERRNO(errno.ENOSYS), "clone3")
    return rules.load  # type: ignore[no-any-return]
