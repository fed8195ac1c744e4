/* Hooks for the C library's functions that take a path. */
#include "tracer.h"

void report_look(enum event found, const void *caller, int directory, const char *path, int error) {
  if (error == EFAULT || error == EBADF || error == ENAMETOOLONG || error == ENOSYS) return;
  /* An empty path asks about a descriptor, whose opening was recorded. */
  if (!path || !path[0]) return;
  record_path(error == ENOENT ? ABSENT : error ? PRESENT : found, caller, directory, path);
}

void report_change(enum event change, const void *caller, int directory, const char *path, int error) {
  if (change == MADE_DIRECTORY && error == EEXIST) record_path(WANTED_DIRECTORY, caller, directory, path);
  else report_look(change, caller, directory, path, error);
}

void report_rename(const void *caller, int from_directory, const char *from, int to_directory, const char *to,
                   int error) {
  if (error) report_look(PRESENT, caller, from_directory, from, error);
  else record_pair(RENAMED, caller, from_directory, from, to_directory, to);
}

void report_link(const void *caller, int directory, const char *path, const char *text, int error) {
  if (error) report_look(PRESENT, caller, directory, path, error);
  else record_pair(LINKED, caller, directory, path, HERE, text);
}

void report_hard_link(const void *caller, int from_directory, const char *from, int to_directory, const char *to,
                      int error) {
  report_look(READ, caller, from_directory, from, error);
  if (!error) record_path(MADE, caller, to_directory, to);
}

/* Asked before the call, since afterwards a file that was made looks like one that was there. */
bool will_create(int directory, const char *path, int flags) {
  if (!is_recording() || !(flags & O_CREAT) || (flags & (O_EXCL | O_TRUNC))) return false;
  int saved = errno;
  bool is_missing = SYS(faccessat, directory, path, F_OK, 0) < 0;
  errno = saved;
  return is_missing;
}

void report_open(const void *caller, int directory, const char *path, int flags, bool created, int error) {
  /* The loader's search for a library is long, and only its result matters. */
  if (error && is_in_loader(caller)) return;
  if (error || (flags & O_DIRECTORY)) return report_look(PRESENT, caller, directory, path, error);
  if (flags & O_PATH) return report_look(MEASURED, caller, directory, path, error);
  if (created || (flags & O_TRUNC) || ((flags & O_CREAT) && (flags & O_EXCL)))
    return record_path(MADE, caller, directory, path);
  record_path(READ, caller, directory, path);
  if ((flags & O_ACCMODE) != O_RDONLY) record_path(MODIFIED, caller, directory, path);
}

#define OPEN(name, parameters, arguments, directory, take_mode)            \
  HOOK(int, name, parameters) {                                            \
    take_mode;                                                             \
    if (!NEXT(name)) return errno = ENOSYS, -1;                            \
    bool created = will_create(directory, path, flags);                    \
    if (self.role == DRIVER && path) release_if_held(path);                \
    int result = NEXT(name) arguments, saved = errno;                     \
    if (is_recording()) report_open(CALLER, directory, path, flags, created, result < 0 ? saved : 0); \
    errno = saved;                                                         \
    return result;                                                         \
  }
#define TAKE_MODE                                                                        \
  va_list rest;                                                                          \
  va_start(rest, flags);                                                                 \
  int mode = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, int) : 0; \
  va_end(rest)

static int flags_of(const char *mode) {
  int access = strchr(mode, '+') ? O_RDWR : mode[0] == 'r' ? O_RDONLY : O_WRONLY;
  return access | (mode[0] == 'w' ? O_CREAT | O_TRUNC : mode[0] == 'a' ? O_CREAT : 0);
}

#define OPEN_STREAM(name, parameters, arguments)                                                   \
  HOOK(void *, name, parameters) {                                                                 \
    if (!NEXT(name)) return errno = ENOSYS, NULL;                                                  \
    bool created = path && will_create(HERE, path, flags_of(mode));                                \
    void *result = NEXT(name) arguments;                                                          \
    int saved = errno;                                                                             \
    if (is_recording()) report_open(CALLER, HERE, path, flags_of(mode), created, result ? 0 : saved); \
    errno = saved;                                                                                 \
    return result;                                                                                 \
  }

#define LOOK(name, parameters, arguments, directory, found) \
  AFTER(int, name, parameters, arguments, -1, report_look(found, CALLER, directory, path, error))
#define CHANGE(name, parameters, arguments, directory, change) \
  AFTER(int, name, parameters, arguments, -1, report_change(change, CALLER, directory, path, error))

static void report_glob(const void *caller, const char *pattern) {
  SCRATCH(char, directory, PATH_MAX);
  const char *wildcard = strpbrk(pattern, "*?[{~\\");
  if (!wildcard) return report_look(PRESENT, caller, HERE, pattern, SYS(faccessat, HERE, pattern, F_OK, 0) ? errno : 0);
  if (strchr(wildcard, '/') || !directory || !append(directory, PATH_MAX, pattern))
    return record(UNFOLLOWED_CALL, caller, "glob");
  char *slash = strrchr(directory, '/');
  if (slash) slash[1] = 0;
  record_path(LISTED, caller, HERE, slash ? directory : ".");
}

/* Most of these have a twin for large files, whose name ends in 64. musl's headers define that name as the other. */
#define TWINS(define, name, ...) define(name, __VA_ARGS__) define(name##64, __VA_ARGS__)
#undef open64
#undef openat64
#undef creat64
#undef stat64
#undef lstat64
#undef fstatat64
#undef truncate64
#undef mkstemp64
#undef mkstemps64
#undef mkostemp64
#undef mkostemps64
#undef scandir64
#undef getdents64

TWINS(OPEN, open, (const char *path, int flags, ...), (path, flags, mode), HERE, TAKE_MODE)
TWINS(OPEN, __open, (const char *path, int flags, ...), (path, flags, mode), HERE, TAKE_MODE)
TWINS(OPEN, openat, (int at, const char *path, int flags, ...), (at, path, flags, mode), at, TAKE_MODE)
OPEN(__open_2, (const char *path, int flags), (path, flags), HERE, (void)0)
OPEN(__open64_2, (const char *path, int flags), (path, flags), HERE, (void)0)
OPEN(__openat_2, (int at, const char *path, int flags), (at, path, flags), at, (void)0)
OPEN(__openat64_2, (int at, const char *path, int flags), (at, path, flags), at, (void)0)
/* The flags come first in its structure. */
OPEN(openat2, (int at, const char *path, const uint64_t *how, size_t a), (at, path, how, a), at,
     int flags = how ? (int)*how : 0; if (how && has_own_root(how)) record(UNFOLLOWED_CALL, CALLER, "openat2"))
TWINS(OPEN_STREAM, fopen, (const char *path, const char *mode), (path, mode))
TWINS(OPEN_STREAM, freopen, (const char *path, const char *mode, void *a), (path, mode, a))
OPEN_STREAM(setmntent, (const char *path, const char *mode), (path, mode))
TWINS(LOOK, stat, (const char *path, void *a), (path, a), HERE, MEASURED)
TWINS(LOOK, lstat, (const char *path, void *a), (path, a), HERE, MEASURED)
TWINS(LOOK, fstatat, (int at, const char *path, void *a, int b), (at, path, a, b), at, MEASURED)
TWINS(LOOK, __xstat, (int a, const char *path, void *b), (a, path, b), HERE, MEASURED)
TWINS(LOOK, __lxstat, (int a, const char *path, void *b), (a, path, b), HERE, MEASURED)
TWINS(LOOK, __fxstatat, (int a, int at, const char *path, void *b, int c), (a, at, path, b, c), at, MEASURED)
TWINS(LOOK, scandir, (const char *path, void *a, void *b, void *c), (path, a, b, c), HERE, LISTED)
TWINS(LOOK, scandirat, (int at, const char *path, void *a, void *b, void *c), (at, path, a, b, c), at, LISTED)
TWINS(LOOK, statfs, (const char *path, void *a), (path, a), HERE, PRESENT)
TWINS(LOOK, statvfs, (const char *path, void *a), (path, a), HERE, PRESENT)
TWINS(CHANGE, creat, (const char *path, mode_t a), (path, a), HERE, MADE)
TWINS(CHANGE, truncate, (const char *path, long a), (path, a), HERE, MODIFIED)
TWINS(CHANGE, mkstemp, (char *path), (path), HERE, MADE)
TWINS(CHANGE, mkstemps, (char *path, int a), (path, a), HERE, MADE)
TWINS(CHANGE, mkostemp, (char *path, int a), (path, a), HERE, MADE)
TWINS(CHANGE, mkostemps, (char *path, int a, int b), (path, a, b), HERE, MADE)
AFTER(int, glob, (const char *path, int a, void *b, void *c), (path, a, b, c), -1, report_glob(CALLER, path))
AFTER(int, glob64, (const char *path, int a, void *b, void *c), (path, a, b, c), -1, report_glob(CALLER, path))

LOOK(statx, (int at, const char *path, int a, unsigned b, void *c), (at, path, a, b, c), at, MEASURED)
LOOK(access, (const char *path, int a), (path, a), HERE, PRESENT)
LOOK(eaccess, (const char *path, int a), (path, a), HERE, PRESENT)
LOOK(euidaccess, (const char *path, int a), (path, a), HERE, PRESENT)
LOOK(faccessat, (int at, const char *path, int a, int b), (at, path, a, b), at, PRESENT)
/* After a change of directory, the path would be resolved from the new one. */
AFTER(int, chdir, (const char *path), (path), -1, report_look(PRESENT, CALLER, HERE, error ? path : ".", error))

#define RESOLVE(type, name, parameters, arguments, directory, failure) \
  AFTER(type, name, parameters, arguments, failure, report_look(PRESENT, CALLER, directory, path, error))

RESOLVE(ssize_t, readlink, (const char *path, char *a, size_t b), (path, a, b), HERE, -1)
RESOLVE(ssize_t, readlinkat, (int at, const char *path, char *a, size_t b), (at, path, a, b), at, -1)
RESOLVE(ssize_t, __readlink_chk, (const char *path, char *a, size_t b, size_t c), (path, a, b, c), HERE, -1)
RESOLVE(char *, realpath, (const char *path, char *a), (path, a), HERE, NULL)
RESOLVE(char *, __realpath_chk, (const char *path, char *a, size_t b), (path, a, b), HERE, NULL)
RESOLVE(char *, canonicalize_file_name, (const char *path), (path), HERE, NULL)

AFTER(void *, opendir, (const char *path), (path), NULL, report_look(LISTED, CALLER, HERE, path, error))
AFTER(void *, fdopendir, (int at), (at), NULL, if (!error) record_path(LISTED, CALLER, at, ""))

AFTER(char *, mkdtemp, (char *path), (path), NULL, report_change(MADE_DIRECTORY, CALLER, HERE, path, error))
CHANGE(mkdir, (const char *path, mode_t a), (path, a), HERE, MADE_DIRECTORY)
CHANGE(mkdirat, (int at, const char *path, mode_t a), (at, path, a), at, MADE_DIRECTORY)
CHANGE(mkfifo, (const char *path, mode_t a), (path, a), HERE, MADE)
CHANGE(mkfifoat, (int at, const char *path, mode_t a), (at, path, a), at, MADE)
AFTER(int, symlink, (const char *text, const char *path), (text, path), -1, report_link(CALLER, HERE, path, text, error))
AFTER(int, symlinkat, (const char *text, int at, const char *path), (text, at, path), -1,
      report_link(CALLER, at, path, text, error))
CHANGE(unlink, (const char *path), (path), HERE, REMOVED)
CHANGE(unlinkat, (int at, const char *path, int a), (at, path, a), at, REMOVED)
CHANGE(rmdir, (const char *path), (path), HERE, REMOVED)
CHANGE(remove, (const char *path), (path), HERE, REMOVED)

#define TWO_PATHS(name, parameters, arguments, report, from_directory, to_directory) \
  AFTER(int, name, parameters, arguments, -1, report(CALLER, from_directory, from, to_directory, to, error))

TWO_PATHS(link, (const char *from, const char *to), (from, to), report_hard_link, HERE, HERE)
TWO_PATHS(linkat, (int a, const char *from, int b, const char *to, int c), (a, from, b, to, c), report_hard_link, a, b)
TWO_PATHS(rename, (const char *from, const char *to), (from, to), report_rename, HERE, HERE)
TWO_PATHS(renameat, (int a, const char *from, int b, const char *to), (a, from, b, to), report_rename, a, b)
TWO_PATHS(renameat2, (int a, const char *from, int b, const char *to, unsigned c), (a, from, b, to, c), report_rename, a, b)

/* For these it is the file that counts, not the outcome. Whether one has modified it shows in its ctime. */
static void at_path(const void *caller, const char *event, long *argument) {
  record_path((enum event)*event, caller, HERE, (const char *)argument[0]);
}

static void at_descriptor(const void *caller, const char *event, long *argument) {
  record_path((enum event)*event, caller, (int)argument[0], "");
}

static void in_directory(const void *caller, const char *event, long *argument) {
  record_path((enum event)*event, caller, (int)argument[0], argument[1] ? (const char *)argument[1] : "");
}

BEFORE(chmod, at_path, "W") BEFORE(lchmod, at_path, "W") BEFORE(chown, at_path, "W") BEFORE(lchown, at_path, "W")
BEFORE(utime, at_path, "W") BEFORE(utimes, at_path, "W") BEFORE(lutimes, at_path, "W")
BEFORE(setxattr, at_path, "W") BEFORE(lsetxattr, at_path, "W")
BEFORE(removexattr, at_path, "W") BEFORE(lremovexattr, at_path, "W")
BEFORE(fchmodat, in_directory, "W") BEFORE(fchownat, in_directory, "W")
BEFORE(utimensat, in_directory, "W") BEFORE(futimesat, in_directory, "W")
BEFORE(fchmod, at_descriptor, "W") BEFORE(futimens, at_descriptor, "W") BEFORE(futimes, at_descriptor, "W")
BEFORE(getxattr, at_path, "Q") BEFORE(lgetxattr, at_path, "Q") BEFORE(listxattr, at_path, "Q")
BEFORE(llistxattr, at_path, "Q") BEFORE(pathconf, at_path, "Q") BEFORE(ftok, at_path, "Q")
BEFORE(getdents64, at_descriptor, "L") BEFORE(getdirentries, at_descriptor, "L") BEFORE(getdirentries64, at_descriptor, "L")

OPEN_STREAM(_IO_fopen, (const char *path, const char *mode), (path, mode))
OPEN_STREAM(__setmntent, (const char *path, const char *mode), (path, mode))
LOOK(__statfs, (const char *path, void *a), (path, a), HERE, PRESENT)
RESOLVE(ssize_t, __readlinkat_chk, (int at, const char *path, char *a, size_t b, size_t c), (at, path, a, b, c), at, -1)
