/* Decides which events count, and appends them to the trace. */
#include "tracer.h"
#include <sys/uio.h>

/* A trace must not fill the job's disk. docs/freshness.md states this limit. */
#define MOST_BYTES (256u << 20)
/* A process's first reads are its own, since they show which program a shell was given. */
#define OWN_READS 64

/* FNV-1a. src/inputs/trace/variables.ts computes the same. */
static uint64_t digest_from(uint64_t digest, const char *text) {
  for (; *text; text++) digest = (digest ^ (unsigned char)*text) * 0x100000001b3u;
  return digest;
}

uint64_t digest_of(const char *text) { return digest_from(0xcbf29ce484222325u, text); }

/* Writes sixteen digits and a NUL, and gives the place of that. */
char *write_hex(char *end, uint64_t value) {
  for (int shift = 60; shift >= 0; shift -= 4) *end++ = "0123456789abcdef"[(value >> shift) & 15];
  *end = 0;
  return end;
}

bool append(char *buffer, size_t size, const char *text) {
  size_t used = strlen(buffer), length = strlen(text);
  if (used + length >= size) return false;
  memcpy(buffer + used, text, length + 1);
  return true;
}

bool starts_with(const char *text, const char *start) { return !strncmp(text, start, strlen(start)); }

static bool ends_with(const char *text, const char *end) {
  size_t length = strlen(text), tail = strlen(end);
  return length >= tail && !strcmp(text + length - tail, end);
}

/* The buffer has PATH_MAX bytes. An empty path stands for the directory itself. */
static bool make_absolute(char *buffer, int directory, const char *path) {
  buffer[0] = 0;
  if (path[0] == '/') return append(buffer, PATH_MAX, path);
  if (directory == HERE) {
    if (SYS(getcwd, buffer, PATH_MAX, 0, 0) < 0) return false;
  } else {
    char link[32] = "/proc/self/fd/", digits[12] = {0}, *first = digits + 11;
    for (unsigned rest = (unsigned)directory; rest || !*first; rest /= 10) *--first = (char)('0' + rest % 10);
    append(link, sizeof link, first);
    long length = SYS(readlinkat, HERE, link, buffer, PATH_MAX - 1);
    if (length < 0) return false;
    buffer[length] = 0;
  }
  return !path[0] || (append(buffer, PATH_MAX, "/") && append(buffer, PATH_MAX, path));
}

/* The file is opened each time, since programs close descriptors that they do not know. */
void write_record(const char *file, enum event event, const char *token, const char *macro, const char *text) {
  char letter[2] = {(char)event, 0};
  const char *fields[] = {letter, token, macro ? macro : "", text};
  struct iovec pieces[4];
  long total = 0;
  for (int index = 0; index < 4; index++) {
    pieces[index] = (struct iovec){(void *)fields[index], strlen(fields[index]) + 1};
    total += (long)pieces[index].iov_len;
  }
  if (self.header && __atomic_add_fetch(&self.header->bytes, total, __ATOMIC_RELAXED) > MOST_BYTES) return;
  long descriptor = SYS(openat, HERE, file, O_WRONLY | O_APPEND | O_CLOEXEC, 0);
  bool is_written = descriptor >= 0 && SYS(writev, descriptor, pieces, 4, 0) == total;
  if (descriptor >= 0) SYS(close, descriptor, 0, 0, 0);
  /* A trace with a record missing must not pass for a whole one. A driver maps no header, and leaves no trace. */
  if (!is_written && self.header) self.header->has_lost_records = true;
  else if (!is_written) SYS(unlinkat, HERE, file, 0, 0);
}

/* Where a digest is, or would go. NULL where the table is too full. */
static uint64_t *slot_of(uint64_t *table, size_t slots, uint64_t digest) {
  for (size_t probe = 0; slots && probe < 8; probe++) {
    uint64_t *slot = &table[((digest >> 24) + probe) % slots];
    if (!*slot || *slot == digest) return slot;
  }
  return NULL;
}

/* Of the events that change nothing, one is written for each program, so a thousand compilers cost no more than one. */
static void record_for(enum event event, const char *macro, const char *text) {
  static uint64_t own[1 << 11], reads;
  uint64_t digest = digest_from(digest_from(digest_of(self.program), macro ? macro : "") + event, text), *slot = NULL;
  bool is_shared = strchr("NSQLel", (int)event) || (event == READ && ++reads > OWN_READS);
  if (is_shared) slot = slot_of(self.header->seen, self.header->slots, digest);
  if (!slot && strchr("RNSQLelchnX", (int)event)) slot = &own[(digest >> 24) % (sizeof own / sizeof *own)];
  if (slot && *slot == digest) return;
  write_record(self.place, event, self.token, macro, text);
  if (slot) *slot = digest;
}

void record(enum event event, const void *caller, const char *text) {
  const char *macro = macro_at(caller);
  bool is_about_world = event == CLOCK || event == HOST || event == NETWORK;
  if (self.role == SCRIPT || macro || !is_about_world) record_for(event, macro, text);
}

/* rustc and the linker touch thousands of files that are other units' outputs or their own. */
static bool is_tools_business(enum event event, const char *path) {
  if (self.is_compiler && event != READ && event != ABSENT) return true;
  if (!ends_with(path, ".rlib") && !ends_with(path, ".rmeta") && !ends_with(path, ".rcgu.o") &&
      !strstr(path, "/lib/rustlib/") && !strstr(path, "/incremental/"))
    return false;
  for (const char *directory = self.header->spared; *directory; directory += strlen(directory) + 1)
    if (starts_with(path, directory)) return true;
  return false;
}

void record_path(enum event event, const void *caller, int directory, const char *path) {
  SCRATCH(char, absolute, PATH_MAX);
  if (!path || !absolute) return;
  if (!make_absolute(absolute, directory, path)) return record(UNTRACEABLE, caller, self.program);
  /* A descriptor may lead to a pipe or a socket. */
  if (absolute[0] != '/') return;
  const char *macro = macro_at(caller);
  if (self.role == SCRIPT || macro || !is_tools_business(event, absolute)) record_for(event, macro, absolute);
}

/* A rename has two paths, and a link a path and a text. U+0001 stands between them. */
void record_pair(enum event event, const void *caller, int directory, const char *path, int other_directory,
                 const char *other) {
  SCRATCH(char, both, 2 * PATH_MAX);
  if (!both || (self.is_compiler && self.role == TOOL && !macro_at(caller))) return;
  if (!make_absolute(both, directory, path)) return record(UNTRACEABLE, caller, self.program);
  char *second = stpcpy(both + strlen(both), "\1");
  if (event == LINKED ? append(second, PATH_MAX, other) : make_absolute(second, other_directory, other))
    record(event, caller, both);
  else record(UNTRACEABLE, caller, self.program);
}

/* Before a call after which our own system calls could be refused, or could get the program killed. */
void stop_tracing(const void *caller, const char *call) {
  if (call) record(UNFOLLOWED_CALL, caller, call);
  stop_dispatching(caller);
  self.role = OFF;
}
