"""How much free memory a worker keeps, and handing the rest back to the system. Only glibc needs telling."""

import ctypes
import gc
import platform

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8
_MOST_BYTES_KEPT, _LARGEST_BLOCK_KEPT = 32 << 20, 1 << 20


def keep_working_memory() -> None:
    """A search frees and takes the same few megabytes for each batch. Asking the system each time costs a fifth."""
    if _GLIBC:
        _GLIBC.mallopt(_M_TRIM_THRESHOLD, _MOST_BYTES_KEPT)
        _GLIBC.mallopt(_M_MMAP_THRESHOLD, _LARGEST_BLOCK_KEPT)


def share_one_heap() -> None:
    """Threads would each keep a heap of their own, whose free end cannot be given back."""
    if _GLIBC:
        _GLIBC.mallopt(_M_ARENA_MAX, 1)


def give_back_memory() -> None:
    """Return freed memory to the OS."""
    gc.collect()
    if _GLIBC:
        _GLIBC.malloc_trim(0)
