/*
 * Inside Cargo: acts on the notes that src/inputs/trace/notes.ts leaves in the directory of traces. A note is named by
 * its verb and by the device and inode of the file that it is about. Each of its lines ends with a NUL.
 */
#include "tracer.h"

#define HASH_LENGTH 16
#define HELD "held:"

static bool path_of_note(char *note, const char *verb, const struct stat *about) {
  char numbers[2 * TOKEN_SIZE];
  write_hex(write_hex(numbers, about->st_dev), about->st_ino);
  strcpy(note, self.place);
  return append(note, PATH_MAX, verb) && append(note, PATH_MAX, numbers);
}

static const char *next_line(const char *line) { return line + strlen(line) + 1; }

/* Whether a line names this variable: `NAME=digest` or `NAME=absent`, or `?START` for those that do not count. */
static bool is_named(const char *entry, const char *lines) {
  for (const char *line = lines; *line; line = next_line(line)) {
    bool is_start = line[0] == '?';
    size_t length = is_start ? strlen(line + 1) : strcspn(line, "=") + 1;
    if (line[0] != '*' && !strncmp(entry, line + is_start, length)) return true;
  }
  return false;
}

/* A line `*START` says that no variable may start so, unless the other lines name it. */
static bool variables_match(const char *lines) {
  for (const char *line = lines; *line; line = next_line(line)) {
    char name[256] = "", state[TOKEN_SIZE] = "absent";
    for (char **entry = self.variables; line[0] == '*' && *entry; entry++)
      if (starts_with(*entry, line + 1) && !is_named(*entry, lines)) return false;
    if (strchr("*?>@%", line[0])) continue;
    size_t length = strcspn(line, "=");
    if (length >= sizeof name) return false;
    const char *value = variable_in(self.variables, memcpy(name, line, length));
    if (value) write_hex(state, digest_of(value));
    if (!starts_with(line + length + 1, state)) return false;
  }
  return true;
}

static bool rewrite_hash(const char *path, const char *hash, const struct stat *held) {
  const struct timespec times[] = {{0, UTIME_NOW}, held->st_mtim};
  long file = SYS(openat, HERE, path, O_WRONLY | O_CLOEXEC, 0);
  if (file < 0) return false;
  bool is_whole = SYS(write, file, hash, HASH_LENGTH, 0) == HASH_LENGTH && !SYS(ftruncate, file, HASH_LENGTH, 0, 0);
  SYS(utimensat, file, NULL, times, 0);
  SYS(close, file, 0, 0, 0);
  return is_whole;
}

static bool release(const char *path);

/* A line `@` has a mix of a path's inode and ctime, and a line `%` its mode, and then the path. Zero is for none. */
static bool has_status(const char *line) {
  struct stat status = {0};
  char state[TOKEN_SIZE];
  SYS(newfstatat, HERE, line + TOKEN_SIZE, &status, 0);
  uint64_t changed = (uint64_t)status.st_ctim.tv_sec * 1000000000u + (uint64_t)status.st_ctim.tv_nsec;
  write_hex(state, line[0] == '@' ? changed ^ (uint64_t)status.st_ino << 32 : status.st_mode);
  return starts_with(line + 1, state);
}

/* A line `>PATH` names the hash file of a dependency, which is released first. */
static bool files_match(const char *lines) {
  for (const char *line = lines; *line; line = next_line(line))
    if (line[0] == '>' ? !release(line + 1) : strchr("@%", line[0]) && !has_status(line)) return false;
  return true;
}

/* Each note is followed once. Gives its lines, or NULL where there is none. */
static char *take_note(const char *verb, const struct stat *about, size_t *size) {
  struct stat status;
  SCRATCH(char, name, PATH_MAX);
  long note = name && path_of_note(name, verb, about) ? SYS(openat, HERE, name, O_RDONLY | O_CLOEXEC, 0) : -1;
  if (note < 0) return NULL;
  SYS(unlinkat, HERE, name, 0, 0);
  *size = SYS(fstat, note, &status, 0, 0) ? 0 : (size_t)status.st_size;
  char *text = *size > 1 ? mmap(NULL, *size, PROT_READ, MAP_PRIVATE, (int)note, 0) : MAP_FAILED;
  SYS(close, note, 0, 0, 0);
  return text == MAP_FAILED || text[*size - 1] || text[*size - 2] ? NULL : text;
}

/* Gives whether Cargo will find a hash in this file. A note's first line is the hash, and the others are its conditions. */
static bool release(const char *path) {
  struct stat status;
  size_t size;
  if (SYS(newfstatat, HERE, path, &status, 0)) return false;
  bool is_held = status.st_size == sizeof HELD - 1 + HASH_LENGTH;
  char *text = is_held || status.st_size == HASH_LENGTH ? take_note("/release-", &status, &size) : NULL;
  if (!text) return status.st_size == HASH_LENGTH;
  bool is_usable = variables_match(next_line(text)) && files_match(next_line(text));
  if (is_usable && is_held) is_usable = rewrite_hash(path, text, &status);
  else if (!is_usable && !is_held) SYS(truncate, path, 0, 0, 0);
  munmap(text, size);
  return is_usable;
}

/* Cargo is about to read a file. If that is a unit's hash file, a note may release the unit, or withdraw it. */
void release_if_held(const char *path) {
  int saved = errno;
  if (strstr(path, "fingerprint/")) release(path);
  errno = saved;
}

static void empty_directory(long parent, const char *name) {
  struct entry {
    uint64_t inode, offset;
    unsigned short length;
    unsigned char type;
    char name[];
  };
  uint64_t buffer[128];
  long directory = SYS(openat, parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC, 0), size;
  if (directory < 0) return;
  while ((size = SYS(getdents64, directory, buffer, sizeof buffer, 0)) > 0) {
    for (char *next = (char *)buffer; next < (char *)buffer + size; next += ((struct entry *)next)->length) {
      const char *child = ((struct entry *)next)->name;
      if (!strcmp(child, ".") || !strcmp(child, "..") || !SYS(unlinkat, directory, child, 0, 0)) continue;
      empty_directory(directory, child);
      SYS(unlinkat, directory, child, AT_REMOVEDIR, 0);
    }
  }
  SYS(close, directory, 0, 0, 0);
}

/* In a clean checkout, a script's first run finds its OUT_DIR empty, and none of the files that the note lists. */
void empty_if_restored(const char *out_directory) {
  struct stat status;
  size_t size;
  char *text = SYS(newfstatat, HERE, out_directory, &status, 0) ? NULL : take_note("/empty-", &status, &size);
  if (!text) return;
  empty_directory(HERE, out_directory);
  for (const char *line = text; *line; line = next_line(line)) SYS(unlinkat, HERE, line, 0, 0);
  munmap(text, size);
}
