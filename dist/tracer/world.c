/* Hooks for what is not a file: variables, the clock, the machine, the network, and calls that cannot be followed. */
#include "tracer.h"
#include <time.h>

/* An allocator asks for variables while it starts, so the answer comes from no function that must be looked up. */
static char *get_variable(const void *caller, const char *name) {
  int saved = errno;
  if (is_recording()) record(VARIABLE, caller, name);
  errno = saved;
  return (char *)variable_in(environ, name);
}

EXPORTED(char *, getenv, (const char *name)) { return get_variable(CALLER, name); }
EXPORTED(char *, secure_getenv, (const char *name)) { return get_variable(CALLER, name); }
EXPORTED(char *, __secure_getenv, (const char *name)) { return get_variable(CALLER, name); }

/* The C library reads these by itself, where no hook reaches. Each name ends with a NUL, and a path starts with `/`. */
static void implies(const void *caller, const char *names, long *argument) {
  (void)argument;
  for (; *names; names += strlen(names) + 1) record(*names == '/' ? READ : VARIABLE, caller, names);
}

#define LOCALE "LANG\0LANGUAGE\0LC_ALL\0LC_COLLATE\0LC_CTYPE\0LC_MESSAGES\0LC_MONETARY\0LC_NUMERIC\0LC_TIME\0LOCPATH\0"
#define ZONE "TZ\0TZDIR\0/etc/localtime\0"

BEFORE(setlocale, implies, LOCALE) BEFORE(newlocale, implies, LOCALE) BEFORE(__newlocale, implies, LOCALE)
BEFORE(tzset, implies, ZONE) BEFORE(localtime, implies, ZONE) BEFORE(localtime_r, implies, ZONE)
BEFORE(mktime, implies, ZONE) BEFORE(timelocal, implies, ZONE) BEFORE(ctime, implies, ZONE) BEFORE(ctime_r, implies, ZONE)

/* The event's letter, and then its text. */
static void asks(const void *caller, const char *event, long *argument) {
  (void)argument;
  record((enum event)*event, caller, event + 1);
}

AFTER(int, clock_gettime, (clockid_t clock, void *a), (clock, a), -1,
      if (clock == CLOCK_REALTIME || clock == CLOCK_REALTIME_COARSE || clock == CLOCK_TAI) record(CLOCK, CALLER, ""))

#define ASKS_TIME(name) BEFORE(name, asks, "c")
ASKS_TIME(gettimeofday) ASKS_TIME(__gettimeofday) ASKS_TIME(time) ASKS_TIME(timespec_get) ASKS_TIME(ftime)
ASKS_TIME(adjtimex) ASKS_TIME(clock_adjtime) ASKS_TIME(ntp_adjtime) ASKS_TIME(ntp_gettime) ASKS_TIME(ntp_gettimex)

#define ASKS_HOST(name) BEFORE(name, asks, "h")
BEFORE(uname, asks, "hname") BEFORE(gethostname, asks, "hname") BEFORE(__gethostname_chk, asks, "hname")
ASKS_HOST(getdomainname)
ASKS_HOST(__getdomainname_chk) ASKS_HOST(gethostid) ASKS_HOST(getifaddrs) ASKS_HOST(if_nameindex)
ASKS_HOST(getlogin) ASKS_HOST(getlogin_r) ASKS_HOST(__getlogin_r_chk) ASKS_HOST(cuserid)

/* Users and groups are in two files, as far as a build machine goes. */
#define ASKS_USERS(name) BEFORE(name, implies, "/etc/passwd\0/etc/group\0")
ASKS_USERS(getpwuid) ASKS_USERS(getpwuid_r) ASKS_USERS(getpwnam) ASKS_USERS(getpwnam_r) ASKS_USERS(getpwent)
ASKS_USERS(getgrgid) ASKS_USERS(getgrgid_r) ASKS_USERS(getgrnam) ASKS_USERS(getgrnam_r) ASKS_USERS(getgrent)
ASKS_USERS(getpwent_r) ASKS_USERS(getgrent_r) ASKS_USERS(getgrouplist)

#define USES_NETWORK(name) BEFORE(name, asks, "n")
USES_NETWORK(sendmmsg) USES_NETWORK(getaddrinfo_a) USES_NETWORK(getnameinfo)
USES_NETWORK(gethostbyname) USES_NETWORK(gethostbyname_r) USES_NETWORK(gethostbyname2) USES_NETWORK(gethostbyname2_r)
USES_NETWORK(gethostbyaddr) USES_NETWORK(gethostbyaddr_r) USES_NETWORK(res_query) USES_NETWORK(res_nquery)
USES_NETWORK(res_search) USES_NETWORK(res_nsearch) USES_NETWORK(res_send) USES_NETWORK(res_nsend)

static void unfollowed(const void *caller, const char *name, long *argument) {
  (void)argument;
  record(UNFOLLOWED_CALL, caller, name);
}

/* These reach files, or what other processes hold, by ways that no hook sees. */
#define UNFOLLOWED(name) BEFORE(name, unfollowed, NULL)
UNFOLLOWED(ftw) UNFOLLOWED(ftw64) UNFOLLOWED(nftw) UNFOLLOWED(nftw64) UNFOLLOWED(fts_open) UNFOLLOWED(fts64_open)
UNFOLLOWED(wordexp) UNFOLLOWED(catopen) UNFOLLOWED(getdate) UNFOLLOWED(getdate_r) UNFOLLOWED(dlmopen)
UNFOLLOWED(mknod) UNFOLLOWED(mknodat) UNFOLLOWED(__xmknod) UNFOLLOWED(__xmknodat) UNFOLLOWED(open_by_handle_at)
UNFOLLOWED(shm_open) UNFOLLOWED(shmget) UNFOLLOWED(msgget) UNFOLLOWED(semget) UNFOLLOWED(mq_open) UNFOLLOWED(__mq_open_2)
UNFOLLOWED(pidfd_getfd) UNFOLLOWED(process_vm_readv) UNFOLLOWED(fanotify_mark) UNFOLLOWED(inotify_add_watch)
UNFOLLOWED(fexecve) UNFOLLOWED(execveat) UNFOLLOWED(posix_spawn_file_actions_addfchdir_np)
UNFOLLOWED(mount) UNFOLLOWED(umount) UNFOLLOWED(umount2) UNFOLLOWED(move_mount) UNFOLLOWED(open_tree) UNFOLLOWED(fsopen)

static void confines(const void *caller, const char *name, long *argument) {
  (void)argument;
  stop_tracing(caller, name);
}

/* After these, paths may lead elsewhere. A daemon outlives its unit and serves others, as sccache's does. */
#define CONFINES(name) BEFORE(name, confines, NULL)
CONFINES(chroot) CONFINES(pivot_root) CONFINES(unshare) CONFINES(setns) CONFINES(setsid) CONFINES(daemon)
CONFINES(ptrace) CONFINES(forkpty) CONFINES(login_tty)

/* The C library's function for the system call with this number. */
#define MAY_CONFINE(name, number)                                                 \
  static void check_##name(const void *caller, const char *call, long *argument) { \
    if (ends_tracing(number, argument)) stop_tracing(caller, call);               \
  }                                                                               \
  BEFORE(name, check_##name, NULL)
MAY_CONFINE(prctl, SYS_prctl) MAY_CONFINE(setrlimit, SYS_setrlimit) MAY_CONFINE(setrlimit64, SYS_setrlimit)
MAY_CONFINE(prlimit, SYS_prlimit64) MAY_CONFINE(prlimit64, SYS_prlimit64)

/* Rare ways to what is hooked above. */
ASKS_TIME(__adjtimex) ASKS_USERS(getpw) ASKS_HOST(if_nametoindex) ASKS_HOST(if_indextoname)
USES_NETWORK(gethostent) USES_NETWORK(gethostent_r) USES_NETWORK(getnetbyname) USES_NETWORK(getnetbyname_r)
USES_NETWORK(getnetbyaddr) USES_NETWORK(getnetbyaddr_r) USES_NETWORK(res_querydomain) USES_NETWORK(res_nquerydomain)
USES_NETWORK(bindresvport) USES_NETWORK(rresvport) USES_NETWORK(rresvport_af) USES_NETWORK(rcmd) USES_NETWORK(rcmd_af)
USES_NETWORK(rexec) USES_NETWORK(rexec_af) USES_NETWORK(ruserok) USES_NETWORK(ruserok_af) USES_NETWORK(iruserok)
USES_NETWORK(iruserok_af)
UNFOLLOWED(ruserpass) UNFOLLOWED(utmpname) UNFOLLOWED(utmpxname) UNFOLLOWED(updwtmp) UNFOLLOWED(updwtmpx)
UNFOLLOWED(name_to_handle_at) UNFOLLOWED(_IO_file_fopen) UNFOLLOWED(_IO_file_open) UNFOLLOWED(_IO_popen)
UNFOLLOWED(_IO_proc_open) CONFINES(ulimit) CONFINES(vlimit) CONFINES(__sigpause)

/* Programs built before glibc 2.34 call these by names that have no default version any more. */
#define OLD_RESOLVER(name)                                                     \
  EXPORTED(long, __##name, (long a, long b, long c, long d, long e, long f)) { \
    return forward(&next_##name, asks, "n", CALLER, (long[]){a, b, c, d, e, f}); \
  }
OLD_RESOLVER(res_query) OLD_RESOLVER(res_nquery) OLD_RESOLVER(res_search) OLD_RESOLVER(res_nsearch)
OLD_RESOLVER(res_send) OLD_RESOLVER(res_nsend) OLD_RESOLVER(res_querydomain) OLD_RESOLVER(res_nquerydomain)

/* Its child may be in other namespaces, and does not inherit the catching of raw calls. It takes seven words. */
#define CLONE(name)                                                                    \
  HOOK(int, name, (long a, long b, long c, long d, long e, long f, long g)) {          \
    if (is_recording()) record(UNFOLLOWED_CALL, CALLER, "clone");                      \
    return NEXT(name)(a, b, c, d, e, f, g);                                            \
  }
CLONE(clone) CLONE(__clone)
