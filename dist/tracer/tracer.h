/*
 * The tracer is a library that is preloaded into Cargo and into the processes of its units.
 *
 * It takes itself out of each process's environment, and puts itself back only for the programs that it is to
 * follow. So no script or test sees it, and one that clears the environment does not lose it. A process has a role:
 *
 *   driver  Cargo, or what starts it. Records nothing, and begins a trace file for each unit that it starts.
 *   tool    rustc, its wrappers and its linker. Their files and variables are recorded, and all that a macro does.
 *   runner  A driver that begins a trace for the one program that it starts: a test.
 *   script  A build script, a test or rustdoc, and whatever they or a macro start. Everything is recorded.
 *
 * A trace file is a `struct header` and then records. A record is four fields, each ended by a NUL: a letter, the
 * process's token, the macro that called if one did, and a text. src/inputs/trace/events.ts reads them.
 *
 * Hooks run in signal handlers, after vfork and on tiny stacks. So they neither lock nor allocate, and their buffers
 * are borrowed (scratch.c).
 */
#ifndef TRACER_H
#define TRACER_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#define TRACE_VARIABLE "CARGO_THAW_TRACER"
#define COMMAND_VARIABLE "CARGO_THAW_CARGO_COMMAND"
#define PRELOAD "LD_PRELOAD="
#define TOKEN_SIZE 17
#define HERE AT_FDCWD
/* The option of prctl, which older headers lack. */
#define SET_USER_DISPATCH 59

enum role { OFF = 0, DRIVER = 'd', RUNNER = 'r', TOOL = 't', SCRIPT = 's' };

enum event {
  /* The head of a trace. */
  BEGAN = 'T', OUTPUT = 'O', ENVIRONMENT = 'E', SET_BY_CARGO = 'C',
  /* Processes. */
  STARTING = 'B', NOT_STARTED = 'Z', STARTED = 'P', ARGUMENT = 'A', IS_COMPILER = 'Y', UNTRACEABLE = 'U',
  UNFOLLOWED_CALL = 'X', RAW_CALLS_UNSEEN = 'u',
  /* Files. */
  READ = 'R', ABSENT = 'N', MEASURED = 'S', PRESENT = 'Q', LISTED = 'L', MADE = 'M', MADE_DIRECTORY = 'K',
  WANTED_DIRECTORY = 'k', MODIFIED = 'W', REMOVED = 'D', RENAMED = 'V', LINKED = 'J', LOADED = 'l',
  /* The rest of the world. */
  VARIABLE = 'e', CLOCK = 'c', HOST = 'h', NETWORK = 'n',
};

/* Every process of a unit maps this, so that one that can no longer write to the file can still say so. */
struct header {
  /* The size of the records that processes have wanted to write. */
  uint64_t bytes;
  uint16_t has_lost_records, is_test;
  uint32_t slots;
  /* Directories, each ended by a NUL, in which libraries and objects are Cargo's or the toolchain's own. */
  char spared[4080];
  /* The digests of looks that one of the processes has recorded. */
  uint64_t seen[];
};

struct process {
  bool has_started;
  enum role role;
  bool is_compiler, is_runner;
  char token[TOKEN_SIZE];
  /* The trace file; for a driver, the directory of traces. */
  char place[PATH_MAX];
  struct header *header;
  char library[PATH_MAX];
  char program[PATH_MAX];
  const char *loader;
  /* The environment as it was at the start. Only a driver keeps it. */
  char **variables;
};

extern struct process self;

/* The function that a hook stands in front of. All of them lie in one section. */
struct next {
  void *function;
  const char *name;
};

/* A hook has a name of its own in C, since headers rename and redefine the real ones. */
#define EXPORTED(type, name, parameters)                                             \
  __attribute__((visibility("default"))) type hook_##name parameters __asm__(#name); \
  type hook_##name parameters
#define HOOK(type, name, parameters)                                                          \
  static struct next next_##name __attribute__((section("thaw_next"), used)) = {NULL, #name}; \
  EXPORTED(type, name, parameters)
#define NEXT(name) ((__typeof__(&hook_##name))find_next(&next_##name))
#define CALLER __builtin_return_address(0)

/* A hook that calls the real function, then evaluates `report`, which sees `result` and `error`. */
#define AFTER(type, name, parameters, arguments, failure, report) \
  HOOK(type, name, parameters) {                                  \
    if (!NEXT(name)) return errno = ENOSYS, failure;              \
    type result = NEXT(name) arguments;                           \
    if (!is_recording()) return result;                           \
    int saved = errno, error = result == failure ? saved : 0;     \
    (void)error;                                                  \
    report;                                                       \
    errno = saved;                                                \
    return result;                                                \
  }

/* A hook for any function of up to six words, `a` to `f`. It has `note` look at them, then calls the real function. */
#define BEFORE(name, note, text)                                       \
  HOOK(long, name, (long a, long b, long c, long d, long e, long f)) { \
    return forward(&next_##name, note, text, CALLER, (long[]){a, b, c, d, e, f}); \
  }
typedef void note_call(const void *caller, const char *text, long *argument);

/* A system call that no hook sees. */
long kernel(long number, long a, long b, long c, long d, long e, long f);
#define SYS(number, a, b, c, d) kernel(SYS_##number, (long)(a), (long)(b), (long)(c), (long)(d), 0, 0)

/* start.c */
bool is_recording(void);
void *find_next(struct next *next);
long forward(struct next *next, note_call *note, const char *text, const void *caller, long *argument);
const char *variable_in(char *const *variables, const char *name);
const char *macro_at(const void *caller);
bool is_in_loader(const void *caller);

/* scratch.c */
void *borrow(size_t size);
void give_back(void *variable);
/* A buffer until the end of the block, or NULL. Its first byte is NUL. */
#define SCRATCH(type, name, size) type *name __attribute__((cleanup(give_back))) = borrow(size)

/* record.c */
uint64_t digest_of(const char *text);
char *write_hex(char *end, uint64_t value);
bool append(char *buffer, size_t size, const char *text);
bool starts_with(const char *text, const char *start);
/* openat2's RESOLVE_IN_ROOT, under which a path does not lead where its text says. */
#define has_own_root(how) ((how)[2] & 0x10)
void write_record(const char *file, enum event event, const char *token, const char *macro, const char *text);
void record(enum event event, const void *caller, const char *text);
void record_path(enum event event, const void *caller, int directory, const char *path);
void record_pair(enum event event, const void *caller, int directory, const char *path, int other_directory,
                 const char *other);
void stop_tracing(const void *caller, const char *call);

/* files.c */
bool will_create(int directory, const char *path, int flags);
void report_open(const void *caller, int directory, const char *path, int flags, bool created, int error);
void report_look(enum event found, const void *caller, int directory, const char *path, int error);
void report_change(enum event change, const void *caller, int directory, const char *path, int error);
void report_link(const void *caller, int directory, const char *path, const char *text, int error);
void report_hard_link(const void *caller, int from_directory, const char *from, int to_directory, const char *to,
                      int error);
void report_rename(const void *caller, int from_directory, const char *from, int to_directory, const char *to,
                   int error);

/* network.c */
void report_bound(const void *caller, int socket, int error);
void report_reach(const void *caller, int socket, const void *address, size_t size);

/* calls.c */
bool ends_tracing(long number, const long *argument);
long observed_call(const void *caller, long number, const long *argument);

/* dispatch.c */
bool start_dispatching(uintptr_t libc_start, uintptr_t libc_end);
void resume_dispatching(void);
void stop_dispatching(const void *caller);

/* loadable.c */
bool can_trace(const char *program, char *const *variables);

/* driver.c */
enum role role_for_child(char *const *arguments, char *const *variables, const char *token, char *file);

/* release.c */
void release_if_held(const char *path);
void empty_if_restored(const char *out_directory);

#endif
