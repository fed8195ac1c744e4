/* Hooks for starting programs. Each child is announced, so that one that never reports itself is noticed. */
#include "tracer.h"
#include <spawn.h>
#include <stdlib.h>
#include <time.h>

#define PER_THREAD __thread __attribute__((tls_model("initial-exec")))

typedef char *const *words;

/* One call of the exec or spawn families. `run` makes it with the variables given, and gives an error number. */
struct launch {
  const void *caller;
  const char *file;
  bool searches;
  words arguments, variables;
  int (*run)(const struct launch *, words variables);
  pid_t *pid;
  const void *actions, *attributes;
  /* For the spawn family, the function that `run` calls. */
  struct next *next;
};

/* posix_spawn's actions are opaque, so the directory that the latest ones change to is noted as it is added. */
static PER_THREAD struct {
  const void *actions;
  const char *directory;
} moving;

/* A child of vfork shares its parent's memory, and cannot give back what it holds when it becomes another program. */
static PER_THREAD struct child *left_by_child;

static void make_token(char *token) {
  static uint64_t count;
  struct timespec now;
  SYS(clock_gettime, CLOCK_MONOTONIC, &now, 0, 0);
  uint64_t moment = (uint64_t)now.tv_sec * 1000000000u + (uint64_t)now.tv_nsec;
  moment += __atomic_fetch_add(&count, 1, __ATOMIC_RELAXED);
  write_hex(token, (uint64_t)SYS(gettid, 0, 0, 0, 0) << 42 ^ moment);
}

static bool try_program(const struct launch *launch, char *found, const char *directory, size_t length) {
  struct stat status;
  found[0] = 0;
  bool is_relative = (length ? directory : launch->file)[0] != '/';
  if (is_relative && launch->actions && launch->actions == moving.actions)
    if (!append(found, PATH_MAX, moving.directory) || !append(found, PATH_MAX, "/")) return false;
  if (strlen(found) + length + 2 > PATH_MAX) return false;
  if (length) strcat(strncat(found, directory, length), "/");
  if (!append(found, PATH_MAX, launch->file)) return false;
  int error = SYS(newfstatat, HERE, found, &status, 0) ? errno : 0;
  if (!error && S_ISREG(status.st_mode) && !SYS(faccessat, HERE, found, X_OK, 0)) return true;
  if (is_recording()) report_look(PRESENT, launch->caller, HERE, found, error);
  return false;
}

/* Searches as the C library is about to, since where a program was not is an input too. */
static bool find_program(const struct launch *launch, char *found) {
  if (!launch->searches || strchr(launch->file, '/')) return try_program(launch, found, "", 0);
  if (is_recording()) record(VARIABLE, launch->caller, "PATH");
  const char *directories = variable_in(environ, "PATH");
  for (const char *next = directories ? directories : "/bin:/usr/bin";; next++) {
    size_t length = strcspn(next, ":");
    if (try_program(launch, found, next, length)) return true;
    if (!*(next += length)) return false;
  }
}

/* What a traced child is told. `file` is its trace, or a driver's directory. */
struct child {
  enum role role;
  char token[TOKEN_SIZE], file[PATH_MAX], settings[PATH_MAX + 64], program[PATH_MAX], preload[PATH_MAX / 4];
  char *variables[];
};

/* False where the child is to run without this library. */
static bool announce(struct child *child, const struct launch *launch) {
  make_token(child->token);
  strcpy(child->file, self.place);
  if (self.role == DRIVER) child->role = role_for_child(launch->arguments, launch->variables, child->token, child->file);
  else child->role = macro_at(launch->caller) ? SCRIPT : self.role;
  if (child->role == OFF) return false;
  const char role[] = {(char)child->role, 0};
  strcat(strcat(strcat(strcat(strcpy(child->settings, TRACE_VARIABLE "="), role), child->token), ":"), child->file);
  strcpy(child->preload, PRELOAD);
  /* An LD_PRELOAD that is set and empty comes back as such. */
  bool is_traceable = can_trace(child->program, launch->variables) && append(child->preload, sizeof child->preload, self.library) &&
                      append(child->preload, sizeof child->preload, variable_in(launch->variables, "LD_PRELOAD") ? ":" : "");
  if (child->role == DRIVER) return is_traceable;

  const char *macro = macro_at(launch->caller);
  if (!is_traceable) {
    write_record(child->file, UNTRACEABLE, self.token, macro, child->program);
    if (is_recording()) record_path(READ, launch->caller, HERE, child->program);
    return false;
  }
  write_record(child->file, STARTING, self.token, macro, child->token);
  for (words word = launch->arguments; child->role == SCRIPT && word && *word; word++)
    write_record(child->file, ARGUMENT, child->token, NULL, *word);
  return true;
}

static words variables_for(struct child *child, words given) {
  char **end = child->variables;
  for (; given && *given; given++)
    if (!starts_with(*given, PRELOAD)) *end++ = *given;
  *end++ = child->preload, *end++ = child->settings, *end = NULL;
  return child->variables;
}

static int start_program(const struct launch *launch) {
  size_t count = 0;
  if ((!is_recording() && self.role != DRIVER) || !launch->file) return launch->run(launch, launch->variables);
  while (launch->variables && launch->variables[count]) count++;
  give_back(&left_by_child);
  left_by_child = NULL;
  SCRATCH(struct child, child, sizeof *child + (count + 3) * sizeof(char *));
  if (!child) return launch->run(launch, launch->variables);

  /* A nested `cargo thaw` brings its own tracer. */
  bool is_expected = find_program(launch, child->program) && !variable_in(launch->variables, TRACE_VARIABLE);
  bool is_traced = is_expected && announce(child, launch);
  if (!is_expected && is_recording()) {
    /* If it starts after all, it never reports itself. */
    make_token(child->token);
    record(STARTING, launch->caller, child->token);
  }
  left_by_child = launch->next ? NULL : child;
  int error = launch->run(launch, is_traced ? variables_for(child, launch->variables) : launch->variables);
  left_by_child = NULL;
  if (!error) return 0;
  if (is_traced && child->role != DRIVER) write_record(child->file, NOT_STARTED, self.token, NULL, child->token);
  if (!is_expected && is_recording()) record(NOT_STARTED, NULL, child->token);
  return error;
}

static int run_exec(const struct launch *launch, words variables);

static int exec(const void *caller, const char *file, bool searches, words arguments, words variables) {
  errno = start_program(&(struct launch){caller, file, searches, arguments, variables, run_exec, NULL, NULL, NULL, NULL});
  return -1;
}

HOOK(int, execve, (const char *file, words a, words v)) { return exec(CALLER, file, false, a, v); }
HOOK(int, execvpe, (const char *file, words a, words v)) { return exec(CALLER, file, true, a, v); }
EXPORTED(int, execv, (const char *file, words a)) { return exec(CALLER, file, false, a, environ); }
EXPORTED(int, execvp, (const char *file, words a)) { return exec(CALLER, file, true, a, environ); }

#define EXEC_LIST(name, searches, variables)                                              \
  EXPORTED(int, name, (const char *file, const char *first, ...)) {                       \
    va_list rest;                                                                         \
    size_t count = 1;                                                                     \
    va_start(rest, first);                                                                \
    for (const char *word = first; word; word = va_arg(rest, const char *)) count++;      \
    va_end(rest);                                                                         \
    char *arguments[count];                                                               \
    arguments[0] = (char *)first;                                                         \
    va_start(rest, first);                                                                \
    for (size_t index = 1; index < count; index++) arguments[index] = va_arg(rest, char *); \
    words given = variables;                                                              \
    va_end(rest);                                                                         \
    return exec(CALLER, file, searches, arguments, given);                                \
  }

EXEC_LIST(execl, false, environ)
EXEC_LIST(execlp, true, environ)
EXEC_LIST(execle, false, va_arg(rest, words))

static int run_exec(const struct launch *launch, words variables) {
  (launch->searches ? NEXT(execvpe) : NEXT(execve))(launch->file, launch->arguments, variables);
  return errno;
}

static int run_spawn(const struct launch *launch, words variables) {
  int (*spawn)(pid_t *, const char *, const void *, const void *, words, words) = find_next(launch->next);
  return spawn ? spawn(launch->pid, launch->file, launch->actions, launch->attributes, launch->arguments, variables) : ENOSYS;
}

#define SPAWN(name, searches)                                                                                  \
  HOOK(int, name, (pid_t *pid, const char *file, const void *actions, const void *attributes, words a, words v)) { \
    int saved = errno;                                                                                         \
    int error =                                                                                                \
        start_program(&(struct launch){CALLER, file, searches, a, v, run_spawn, pid, actions, attributes, &next_##name}); \
    errno = saved;                                                                                             \
    return error;                                                                                              \
  }

SPAWN(posix_spawn, false)
SPAWN(posix_spawnp, true)
SPAWN(pidfd_spawn, false)
SPAWN(pidfd_spawnp, true)

HOOK(int, posix_spawn_file_actions_init, (void *actions)) {
  if (moving.actions == actions) moving.actions = NULL;
  return NEXT(posix_spawn_file_actions_init)(actions);
}

HOOK(int, posix_spawn_file_actions_addchdir_np, (void *actions, const char *directory)) {
  if (!NEXT(posix_spawn_file_actions_addchdir_np)) return ENOSYS;
  moving.actions = actions, moving.directory = directory;
  return NEXT(posix_spawn_file_actions_addchdir_np)(actions, directory);
}

/* The child opens the file, and by then it may be in another directory. */
AFTER(int, posix_spawn_file_actions_addopen, (void *actions, int a, const char *path, int flags, mode_t b),
      (actions, a, path, flags, b), -1,
      if (actions == moving.actions && path[0] != '/') record(UNFOLLOWED_CALL, CALLER, "posix_spawn_file_actions_addopen");
      else report_open(CALLER, HERE, path, flags, false, 0))

static char *append_quoted(char *end, const char *text) {
  *end++ = '\'';
  for (; *text; text++) end = *text == '\'' ? stpcpy(end, "'\\''") : (*end = *text, end + 1);
  return stpcpy(end, "'");
}

/* system and popen start their shell inside the C library. It is told to become another shell, which is traced. */
static char *traced_command(const void *caller, const char *command) {
  char *arguments[] = {"sh", "-c", (char *)command, NULL};
  if ((!is_recording() && self.role != DRIVER) || !command) return NULL;
  SCRATCH(struct child, child, sizeof *child);
  if (!child) return NULL;
  strcpy(child->program, "/bin/sh");
  if (!announce(child, &(struct launch){.caller = caller, .arguments = arguments, .variables = environ})) return NULL;
  char *whole = malloc(4 * (strlen(child->preload) + strlen(child->settings) + strlen(command)) + 128);
  if (!whole) return NULL;
  char *end = append_quoted(stpcpy(append_quoted(stpcpy(whole, "export "), child->preload), " "), child->settings);
  stpcpy(append_quoted(stpcpy(end, "; exec /bin/sh -c "), command), " sh");
  return whole;
}

HOOK(int, system, (const char *command)) {
  char *traced = traced_command(CALLER, command);
  int status = NEXT(system)(traced ? traced : command);
  free(traced);
  return status;
}

HOOK(void *, popen, (const char *command, const char *mode)) {
  char *traced = traced_command(CALLER, command);
  void *stream = NEXT(popen)(traced ? traced : command, mode);
  free(traced);
  return stream;
}
