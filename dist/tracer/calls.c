/*
 * System calls that pass the C library's functions by: through syscall(), or as dispatch.c catches them. Each is
 * recorded, or is known to be harmless, or makes the trace doubtful.
 */
#include "tracer.h"
#include <sys/prctl.h>
#include <sys/resource.h>
#include <time.h>

/* From 424 on, the numbers are the same on every processor. Older headers lack them. */
enum {
  PIDFD_SEND_SIGNAL = 424, IO_URING_SETUP = 425, PIDFD_OPEN = 434, CLOSE_RANGE = 436, OPENAT2 = 437,
  FACCESSAT2 = 439, EPOLL_PWAIT2 = 441, FUTEX_WAITV = 449, FCHMODAT2 = 452,
};

#define PATH(index) ((const char *)argument[index])
#define AT(index) ((int)argument[index])
#define N(name) SYS_##name

HOOK(long, syscall, (long number, ...)) {
  long argument[6];
  va_list rest;
  va_start(rest, number);
  for (int index = 0; index < 6; index++) argument[index] = va_arg(rest, long);
  va_end(rest);
  return observed_call(CALLER, number, argument);
}

long kernel(long number, long a, long b, long c, long d, long e, long f) {
  return NEXT(syscall)(number, a, b, c, d, e, f);
}

/* These act on the process itself, or on a descriptor whose opening was recorded. */
static const short harmless[] = {
  N(futex), N(read), N(write), N(readv), N(writev), N(pread64), N(pwrite64), N(preadv), N(pwritev), N(preadv2),
  N(pwritev2), N(close), N(lseek), N(fstat), N(fstatfs), N(ioctl), N(fcntl), N(flock), N(fsync), N(fdatasync),
  N(ftruncate), N(fallocate), N(fadvise64), N(readahead), N(sendfile), N(splice), N(tee), N(vmsplice),
  N(copy_file_range), N(dup), N(dup3), N(pipe2), N(fgetxattr), N(flistxattr), N(fchown), N(memfd_create), N(getcwd),
  N(fchdir), N(umask), N(mmap), N(mprotect), N(munmap), N(mremap), N(brk), N(madvise), N(msync), N(mincore), N(mlock),
  N(munlock), N(mlockall), N(munlockall), N(membarrier), N(mbind), N(get_mempolicy), N(set_mempolicy), N(socket),
  N(socketpair), N(shutdown), N(getsockname), N(getpeername), N(setsockopt), N(getsockopt), N(recvfrom), N(recvmsg),
  N(recvmmsg), N(ppoll), N(pselect6), N(epoll_create1), N(epoll_ctl), N(epoll_pwait), N(eventfd2), N(signalfd4),
  N(timerfd_create), N(timerfd_settime), N(timerfd_gettime), N(nanosleep), N(clock_nanosleep), N(clock_getres),
  N(setitimer), N(getitimer), N(times), N(getrusage), N(sysinfo), N(sched_yield), N(sched_getaffinity),
  N(sched_setaffinity), N(sched_getparam), N(sched_getscheduler), N(getpriority), N(setpriority), N(getcpu),
  N(getpid), N(getppid), N(gettid), N(getuid), N(geteuid), N(getgid), N(getegid), N(getgroups), N(getresuid),
  N(getresgid), N(getpgid), N(getsid), N(setpgid), N(capget), N(getrlimit), N(getrandom), N(kill), N(tkill),
  N(tgkill), N(rt_tgsigqueueinfo), N(rt_sigaction), N(rt_sigprocmask), N(rt_sigsuspend), N(rt_sigpending),
  N(rt_sigtimedwait), N(sigaltstack), N(wait4), N(waitid), N(exit), N(exit_group), N(set_robust_list),
  N(get_robust_list), N(set_tid_address), N(restart_syscall), N(prctl), N(prlimit64), N(setrlimit),
  PIDFD_SEND_SIGNAL, PIDFD_OPEN, CLOSE_RANGE,
  EPOLL_PWAIT2, FUTEX_WAITV,
#ifdef SYS_rseq
  N(rseq),
#endif
#ifdef __x86_64__
  N(poll), N(select), N(pipe), N(dup2), N(pause), N(alarm), N(epoll_create), N(epoll_wait), N(eventfd), N(getpgrp),
  N(arch_prctl),
#endif
};

/* After the call. Gives whether it is of a kind that is recorded. */
static bool report_call(const void *caller, long number, const long *argument, int error) {
  switch (number) {
    case N(statx):
    case N(newfstatat): report_look(MEASURED, caller, AT(0), PATH(1), error); break;
    case FACCESSAT2:
    case N(faccessat):
    case N(readlinkat): report_look(PRESENT, caller, AT(0), PATH(1), error); break;
    case N(statfs):
    case N(getxattr):
    case N(lgetxattr):
    case N(listxattr):
    case N(llistxattr): report_look(PRESENT, caller, HERE, PATH(0), error); break;
    case N(chdir): report_look(PRESENT, caller, HERE, error ? PATH(0) : ".", error); break;
    case N(getdents64): record_path(LISTED, caller, AT(0), ""); break;
    case N(mkdirat): report_change(MADE_DIRECTORY, caller, AT(0), PATH(1), error); break;
    case FCHMODAT2:
    case N(fchmodat):
    case N(fchownat):
    case N(utimensat): record_path(MODIFIED, caller, AT(0), PATH(1) ? PATH(1) : ""); break;
    case N(fchmod): record_path(MODIFIED, caller, AT(0), ""); break;
    case N(truncate): report_change(MODIFIED, caller, HERE, PATH(0), error); break;
    case N(unlinkat): report_change(REMOVED, caller, AT(0), PATH(1), error); break;
    case N(symlinkat): report_link(caller, AT(1), PATH(2), PATH(0), error); break;
    case N(linkat): report_hard_link(caller, AT(0), PATH(1), AT(2), PATH(3), error); break;
#ifdef SYS_renameat
    case N(renameat):
#endif
    case N(renameat2): report_rename(caller, AT(0), PATH(1), AT(2), PATH(3), error); break;
    case N(uname): record(HOST, caller, "name"); break;
    case N(gettimeofday): record(CLOCK, caller, ""); break;
    case N(clock_gettime):
      if (AT(0) == CLOCK_REALTIME || AT(0) == CLOCK_REALTIME_COARSE || AT(0) == CLOCK_TAI) record(CLOCK, caller, "");
      break;
    case N(sendto): report_reach(caller, AT(0), PATH(4), (size_t)AT(5)); break;
    case N(sendmsg):
      if (!error) report_reach(caller, AT(0), *(void *const *)argument[1], ((const unsigned *)argument[1])[2]);
      break;
    case N(connect): report_reach(caller, AT(0), PATH(1), (size_t)AT(2)); break;
    case N(bind):
    case N(listen):
    case N(accept):
    case N(accept4): report_bound(caller, AT(0), error); break;
#ifdef __x86_64__
    case N(stat):
    case N(lstat): report_look(MEASURED, caller, HERE, PATH(0), error); break;
    case N(access):
    case N(readlink): report_look(PRESENT, caller, HERE, PATH(0), error); break;
    case N(creat): report_change(MADE, caller, HERE, PATH(0), error); break;
    case N(mkdir): report_change(MADE_DIRECTORY, caller, HERE, PATH(0), error); break;
    case N(chmod): report_change(MODIFIED, caller, HERE, PATH(0), error); break;
    case N(unlink):
    case N(rmdir): report_change(REMOVED, caller, HERE, PATH(0), error); break;
    case N(link): report_hard_link(caller, HERE, PATH(0), HERE, PATH(1), error); break;
    case N(symlink): report_link(caller, HERE, PATH(1), PATH(0), error); break;
    case N(rename): report_rename(caller, HERE, PATH(0), HERE, PATH(1), error); break;
    case N(getdents): record_path(LISTED, caller, AT(0), ""); break;
    case N(time): record(CLOCK, caller, ""); break;
#endif
    default: return false;
  }
  return true;
}

struct opening {
  int directory;
  const char *path;
  int flags;
};

static struct opening opening_of(long number, const long *argument) {
#ifdef __x86_64__
  if (number == N(open)) return (struct opening){HERE, PATH(0), AT(1)};
#endif
  if (number == N(openat)) return (struct opening){AT(0), PATH(1), AT(2)};
  const uint64_t *how = (const uint64_t *)argument[2];
  if (number == OPENAT2 && how && !has_own_root(how)) return (struct opening){AT(0), PATH(1), (int)how[0]};
  return (struct opening){0, NULL, 0};
}

static bool is_harmless(long number) {
  for (size_t index = 0; index < sizeof harmless / sizeof *harmless; index++)
    if (number == harmless[index]) return true;
  return false;
}

/* These may block the signal by which dispatch.c learns of a call. */
static bool sets_signal_mask(long number, const long *argument) {
  return ((number == N(rt_sigprocmask) || number == N(rt_sigaction)) && argument[1]) || number == N(rt_sigsuspend) ||
         (number == N(ppoll) && argument[3]) || (number == N(pselect6) && argument[5] && *(const long *)argument[5]) ||
         ((number == N(epoll_pwait) || number == EPOLL_PWAIT2) && argument[4]);
}

/* After these, nothing more could be recorded, or trying it could get the program killed. */
bool ends_tracing(long number, const long *argument) {
  if (number == N(prctl)) return AT(0) == PR_SET_SECCOMP || AT(0) == SET_USER_DISPATCH;
  if (number == N(setrlimit)) return AT(0) == RLIMIT_FSIZE;
  if (number == N(prlimit64)) return AT(1) == RLIMIT_FSIZE && argument[2];
  return number == N(seccomp) || number == N(execve) || number == N(execveat);
}

static void report_unknown(const void *caller, long number) {
  char name[] = "system call 000";
  for (char *digit = name + sizeof name - 2; *digit == '0'; number /= 10) *digit-- += (char)(number % 10);
  record(UNFOLLOWED_CALL, caller, name);
}

long observed_call(const void *caller, long number, const long *argument) {
  if (is_recording() && ends_tracing(number, argument)) report_unknown(caller, number), stop_tracing(caller, NULL);
  if (is_recording() && sets_signal_mask(number, argument)) stop_dispatching(caller);
  if (!is_recording() || is_harmless(number))
    return kernel(number, argument[0], argument[1], argument[2], argument[3], argument[4], argument[5]);
  /* What goes through a ring is never seen, and programs do without where containers refuse it. A test may not. */
  if (number == IO_URING_SETUP && !self.header->is_test) return errno = ENOSYS, -1;

  struct opening opening = opening_of(number, argument);
  bool created = opening.path && will_create(opening.directory, opening.path, opening.flags);
  long result = kernel(number, argument[0], argument[1], argument[2], argument[3], argument[4], argument[5]);
  int saved = errno, error = result == -1 ? saved : 0;
  if (opening.path) report_open(caller, opening.directory, opening.path, opening.flags, created, error);
  else if (error != ENOSYS && error != EFAULT && !report_call(caller, number, argument, error)) report_unknown(caller, number);
  errno = saved;
  return result;
}
