/* Inside Cargo: begins a trace for each unit. */
#include "tracer.h"
#include <time.h>

/* A script may start thousands of programs, which share a table of their looks. */
#define SLOTS_OF_SCRIPT (1 << 15)
/* Under nextest there are thousands of these. */
#define SLOTS_OF_TEST (1 << 11)

static const char *argument_after(char *const *arguments, const char *flag) {
  for (; arguments && *arguments; arguments++)
    if (!strcmp(*arguments, flag)) return arguments[1];
  return NULL;
}

/* rustc names its `.d` file so, and each compiled unit has one. */
static bool dep_info_of(char *output, char *const *arguments) {
  const char *directory = argument_after(arguments, "--out-dir"), *extra = "";
  const char *name = argument_after(arguments, "--crate-name");
  if (!directory || !name) return false;
  for (; *arguments; arguments++)
    if (starts_with(*arguments, "extra-filename=")) extra = strchr(*arguments, '=') + 1;
  return append(output, PATH_MAX, directory) && append(output, PATH_MAX, "/") && append(output, PATH_MAX, name) &&
         append(output, PATH_MAX, extra) && append(output, PATH_MAX, ".d");
}

/* Cargo takes this page for the output of rustdoc, which writes no `.d` file. */
static bool front_page_of(char *output, char *const *arguments) {
  const char *directory = argument_after(arguments, "-o"), *name = argument_after(arguments, "--crate-name");
  return directory && name && append(output, PATH_MAX, directory) && append(output, PATH_MAX, "/") &&
         append(output, PATH_MAX, name) && append(output, PATH_MAX, "/index.html");
}

static bool is_inherited(const char *entry) {
  for (char **own = self.variables; *own; own++)
    if (!strcmp(*own, entry)) return true;
  return false;
}

/* Lines of `NAME=digest`, in as few records as hold them. */
static void write_variables(const char *file, enum event event, char *const *variables) {
  const size_t size = 8192;
  SCRATCH(char, lines, size);
  char *end = lines;
  if (!lines) return (void)SYS(unlinkat, HERE, file, 0, 0);
  for (; *variables; variables++) {
    const char *equals = strchr(*variables, '=');
    size_t length = equals ? (size_t)(equals - *variables) + 1 : size;
    if (length > 1024 || (event == SET_BY_CARGO && is_inherited(*variables))) continue;
    end = stpcpy(write_hex(mempcpy(end, *variables, length), digest_of(equals + 1)), "\n");
    if (end < lines + size - 2048) continue;
    write_record(file, event, "", NULL, lines);
    end = lines;
  }
  if (end > lines) write_record(file, event, "", NULL, lines);
}

/* The header is written out whole, since a mapped page that the disk has no room for kills the process. */
static bool write_header(long file, uint32_t slots) {
  static char zeros[SLOTS_OF_SCRIPT * sizeof(uint64_t)];
  SCRATCH(struct header, header, sizeof *header + PATH_MAX);
  if (!header) return false;
  *header = (struct header){.slots = slots, .is_test = self.is_runner};
  char *list = strcpy((char *)header->seen, self.place);
  long spared = append(list, PATH_MAX, "/spared") ? SYS(openat, HERE, list, O_RDONLY | O_CLOEXEC, 0) : -1;
  /* A list that is cut short would end in the start of a name. */
  if (SYS(read, spared, header->spared, sizeof header->spared - 1, 0) == sizeof header->spared - 1) header->spared[0] = 0;
  SYS(close, spared, 0, 0, 0);
  const long size = (long)(slots * sizeof(uint64_t));
  return SYS(write, file, header, sizeof *header, 0) == sizeof *header && SYS(write, file, zeros, size, 0) == size;
}

static enum role begin_trace(enum role role, char *file, const char *token, const char *output, char *const *variables) {
  struct timespec now;
  char began[TOKEN_SIZE];
  if (!append(file, PATH_MAX, "/") || !append(file, PATH_MAX, token) || !append(file, PATH_MAX, ".trace")) return OFF;
  /* Its directory is private. Under sudo, the job's user has to read what root wrote. */
  long created = SYS(openat, HERE, file, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644);
  if (created < 0) return OFF;
  bool is_begun = write_header(created, self.is_runner ? SLOTS_OF_TEST : role == SCRIPT ? SLOTS_OF_SCRIPT : 0);
  SYS(close, created, 0, 0, 0);
  if (!is_begun) return SYS(unlinkat, HERE, file, 0, 0), OFF;
  SYS(clock_gettime, CLOCK_REALTIME, &now, 0, 0);
  write_hex(began, (uint64_t)now.tv_sec * 1000000u + (uint64_t)now.tv_nsec / 1000u);
  write_record(file, OUTPUT, "", NULL, output);
  write_record(file, BEGAN, "", NULL, began);
  write_variables(file, ENVIRONMENT, self.variables);
  write_variables(file, SET_BY_CARGO, variables);
  return role;
}

/* A note says so where the program that Cargo runs may start a Cargo of its own. */
static bool follows_programs(char *note) {
  return append(strcpy(note, self.place), PATH_MAX, "/follow") && !SYS(faccessat, HERE, note, F_OK, 0);
}

/* `file` comes as the directory of traces. For a unit's process, it leaves as that unit's new trace. */
enum role role_for_child(char *const *arguments, char *const *variables, const char *token, char *file) {
  if (self.is_runner) return begin_trace(SCRIPT, file, token, self.place, variables);
  /* Cargo names the package to compilers, scripts, tests and programs, and to nothing else. */
  if (!variable_in(variables, "CARGO_MANIFEST_DIR")) return DRIVER;
  SCRATCH(char, output, PATH_MAX);
  if (!output) return OFF;
  if (dep_info_of(output, arguments)) return begin_trace(TOOL, file, token, output, variables);
  if (front_page_of(output, arguments)) return begin_trace(SCRIPT, file, token, output, variables);
  const char *out_directory = variable_in(variables, "OUT_DIR");
  if (!out_directory || !variable_in(variables, "CARGO_CFG_TARGET_ARCH") || !variable_in(variables, "NUM_JOBS"))
    return follows_programs(output) ? DRIVER : OFF;
  empty_if_restored(out_directory);
  return begin_trace(SCRIPT, file, token, out_directory, variables);
}
