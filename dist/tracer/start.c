/* What a process learns of itself when the library is loaded. */
#include "tracer.h"
#include <dlfcn.h>
#include <link.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/auxv.h>

struct process self;

struct range {
  uintptr_t start, end;
};

/* The code that the process began with. Code outside it was loaded later: in rustc, a macro. */
static struct range first_code[512], libc, loader;
static size_t first_count;

static bool holds(struct range range, const void *address) {
  return (uintptr_t)address >= range.start && (uintptr_t)address < range.end;
}

void *find_next(struct next *next) {
  if (next->function || !next->name) return next->function;
  const char *name = next->name;
  void *found = NULL;
#ifdef __GLIBC__
  /* Asked for no version, glibc before 2.36 gives the oldest, which behaves differently. */
  if (!strcmp(name, "realpath")) found = dlvsym(RTLD_NEXT, name, "GLIBC_2.3");
  if (!strcmp(name, "posix_spawn") || !strcmp(name, "posix_spawnp")) found = dlvsym(RTLD_NEXT, name, "GLIBC_2.15");
  if (!strcmp(name, "glob") || !strcmp(name, "glob64")) found = dlvsym(RTLD_NEXT, name, "GLIBC_2.27");
  if (!strcmp(name, "nftw") || !strcmp(name, "nftw64")) found = dlvsym(RTLD_NEXT, name, "GLIBC_2.3.3");
#endif
  return next->function = found ? found : dlsym(RTLD_NEXT, name);
}

long forward(struct next *next, note_call *note, const char *text, const void *caller, long *argument) {
  long (*function)(long, long, long, long, long, long) = find_next(next);
  if (!function) return errno = ENOSYS, -1;
  int saved = errno;
  if (is_recording()) note(caller, text ? text : next->name, argument);
  errno = saved;
  return function(argument[0], argument[1], argument[2], argument[3], argument[4], argument[5]);
}

static char **entry_in(char *const *variables, const char *name) {
  size_t length = strlen(name);
  for (; variables && *variables; variables++)
    if (!strncmp(*variables, name, length) && (*variables)[length] == '=') return (char **)variables;
  return NULL;
}

const char *variable_in(char *const *variables, const char *name) {
  char **entry = entry_in(variables, name);
  return entry ? *entry + strlen(name) + 1 : NULL;
}

const char *macro_at(const void *caller) {
  if (!self.is_compiler || !caller) return NULL;
  for (size_t index = 0; index < first_count; index++)
    if (holds(first_code[index], caller)) return NULL;
  Dl_info found;
  if (!dladdr(caller, &found) || !found.dli_fname) return "?";
  return strstr(found.dli_fname, "/codegen-backends/librustc_codegen") ? NULL : found.dli_fname;
}

bool is_in_loader(const void *caller) { return holds(loader, caller); }

static int note_object(struct dl_phdr_info *object, size_t size, void *unused) {
  (void)size, (void)unused;
  const char *name = object->dlpi_name ? object->dlpi_name : "";
  for (int index = 0; index < object->dlpi_phnum; index++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[index];
    uintptr_t start = object->dlpi_addr + segment->p_vaddr;
    if (segment->p_type == PT_INTERP && !self.loader) self.loader = (const char *)start;
    if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_X)) continue;
    struct range code = {start, start + segment->p_memsz};
    if (first_count < sizeof first_code / sizeof *first_code) first_code[first_count++] = code;
    if (strstr(name, "/libc.so") || strstr(name, "/ld-musl")) libc = code;
    else if (object->dlpi_addr == getauxval(AT_BASE)) loader = code;
  }
  if (strstr(name, "/librustc_driver-")) self.is_compiler = true;
  return 0;
}

/* A test does not depend on the parts of a program's file that are never loaded. */
static enum event loading(void) { return self.header->is_test ? LOADED : READ; }

static int record_object(struct dl_phdr_info *object, size_t size, void *unused) {
  (void)size, (void)unused;
  if (object->dlpi_name && strchr(object->dlpi_name, '/') && strcmp(object->dlpi_name, self.library))
    record_path(loading(), NULL, HERE, object->dlpi_name);
  return 0;
}

/* In place, since a shell has its own unsetenv, and reads the array that main is given. */
static void drop(char **entry) {
  for (; *entry; entry++) *entry = entry[1];
}

/* The value is a role's letter, a token, a colon and a path. The library stands first in LD_PRELOAD. */
static enum role take_settings(void) {
  const char *settings = variable_in(environ, TRACE_VARIABLE), *colon = settings ? strchr(settings, ':') : NULL;
  char **preload = entry_in(environ, "LD_PRELOAD");
  if (!colon || !preload || colon == settings || colon - settings > TOKEN_SIZE) return OFF;
  memcpy(self.token, settings + 1, (size_t)(colon - settings - 1));
  append(self.place, sizeof self.place, colon + 1);

  char *libraries = *preload + strlen(PRELOAD), *others = strchr(libraries, ':');
  if (others) *others = 0;
  append(self.library, sizeof self.library, libraries);
  if (others) *preload = memcpy(others + 1 - strlen(PRELOAD), PRELOAD, strlen(PRELOAD));
  else drop(preload);
  drop(entry_in(environ, TRACE_VARIABLE));
  self.is_runner = settings[0] == RUNNER;
  return self.is_runner ? DRIVER : (enum role)settings[0];
}

/* A flag that names the shim has another path in each run. */
#define SHIM_NAME "cargo-thaw-rustc"

/* The arguments and the directory, as one more variable. What Cargo tells a unit may depend on them. */
static char *command_variable(void) {
  static char entry[sizeof COMMAND_VARIABLE "=" + TOKEN_SIZE] = COMMAND_VARIABLE "=";
  char words[PATH_MAX + 1] = "";
  SYS(getcwd, words, PATH_MAX, 0, 0);
  uint64_t digest = digest_of(words);
  long file = SYS(openat, HERE, "/proc/self/cmdline", O_RDONLY | O_CLOEXEC, 0), size;
  bool is_past_program = false;
  while ((size = SYS(read, file, words, sizeof words - 1, 0)) > 0) {
    words[size] = 0;
    for (char *word = words; word < words + size; word += strlen(word) + 1, is_past_program = true)
      if (is_past_program && !strstr(word, SHIM_NAME)) digest = digest * 31 + digest_of(word);
  }
  SYS(close, file, 0, 0, 0);
  write_hex(entry + sizeof COMMAND_VARIABLE, digest);
  return size < 0 ? NULL : entry;
}

static char **copy_of_variables(void) {
  size_t count = 0;
  while (environ[count]) count++;
  char *command = command_variable(), **copy = command ? borrow((count + 2) * sizeof *environ) : NULL;
  if (!copy) return NULL;
  memcpy(copy, environ, count * sizeof *environ);
  copy[count] = command, copy[count + 1] = NULL;
  return copy;
}

static struct header *map_header(void) {
  uint32_t slots;
  long file = SYS(openat, HERE, self.place, O_RDWR | O_CLOEXEC, 0), mapped = -1;
  if (SYS(pread64, file, &slots, sizeof slots, offsetof(struct header, slots)) == sizeof slots)
    mapped = kernel(SYS_mmap, 0, (long)(sizeof(struct header) + slots * sizeof(uint64_t)), PROT_READ | PROT_WRITE,
                    MAP_SHARED, file, 0);
  SYS(close, file, 0, 0, 0);
  return mapped == -1 ? NULL : (struct header *)mapped;
}

static void introduce(void) {
  if (self.is_compiler) record(IS_COMPILER, NULL, "");
  record(STARTED, NULL, self.program);
  /* For a script with a #! line this is the script, where `program` is its interpreter. */
  record_path(loading(), NULL, HERE, (const char *)getauxval(AT_EXECFN));
  record_path(loading(), NULL, HERE, self.program);
  if (self.role == SCRIPT) dl_iterate_phdr(record_object, NULL);
  if (!start_dispatching(libc.start, libc.end)) record(RAW_CALLS_UNSEEN, NULL, "");
}

/* Other libraries' constructors run before ours, so the first hook starts us. It may be inside an allocator. */
static void start(void) {
  int saved = errno;
  self.has_started = true;
  enum role role = take_settings();
  if (role != OFF) {
    dl_iterate_phdr(note_object, NULL);
    SYS(readlinkat, HERE, "/proc/self/exe", self.program, sizeof self.program - 1);
    if (role == DRIVER) self.variables = copy_of_variables();
    else self.header = map_header();
    /* Otherwise it never reports itself, and so its unit's trace is not whole. */
    if (self.variables || self.header) self.role = role;
    if (is_recording()) introduce();
  }
  errno = saved;
}

bool is_recording(void) {
  if (!self.has_started && environ) start();
  return self.role == TOOL || self.role == SCRIPT;
}

/* Looking a function up takes the loader's lock and much stack, which a forked child or a handler may not have. */
__attribute__((constructor)) static void find_all(void) {
  extern struct next __start_thaw_next[] __attribute__((visibility("hidden")));
  extern struct next __stop_thaw_next[] __attribute__((visibility("hidden")));
  int saved = errno;
  if (is_recording()) pthread_atfork(NULL, NULL, resume_dispatching);
  for (struct next *next = __start_thaw_next; next < __stop_thaw_next; next++)
    if (!find_next(next)) next->name = NULL;
  /* Clear the complaint of a lookup that found nothing, which the program would take for its own. */
  dlerror();
  errno = saved;
}

/* Where the loader's own calls are not seen, this shows what dlopen has added. */
__attribute__((destructor)) static void finish(void) {
  if (self.role == SCRIPT && !self.is_compiler) dl_iterate_phdr(record_object, NULL);
}
