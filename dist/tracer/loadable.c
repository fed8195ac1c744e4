/* Whether a program may be given this library: it has to load it, and be of a kind that the library has been tried in. */
#include "tracer.h"
#include <link.h>
#include <sys/resource.h>

/* The newest glibc whose functions have been gone through. __tests__/inputs/exports.test.ts has that review. */
#define NEWEST_GLIBC "GLIBC_2.43"

extern const ElfW(Ehdr) __ehdr_start __attribute__((visibility("hidden")));

struct image {
  const char *bytes;
  size_t size;
  const ElfW(Phdr) *segments, *end;
};

/* NULL where the file is too short. */
static const void *part_of(const struct image *image, size_t offset, size_t size) {
  return offset <= image->size && size <= image->size - offset ? image->bytes + offset : NULL;
}

static bool is_same_file(const char *first, const char *second) {
  struct stat a, b;
  return !SYS(newfstatat, HERE, first, &a, 0) && !SYS(newfstatat, HERE, second, &b, 0) && a.st_dev == b.st_dev &&
         a.st_ino == b.st_ino;
}

/* A sanitizer replaces the functions that we hook, before either of us is ready. Its names show it, however it is linked. */
static bool has_untried_names(const char *names, size_t size) {
  if (memmem(names, size, "san.so", 6) || memmem(names, size, "libclang_rt.", 12) || memmem(names, size, "__sanitizer_", 12) ||
      memmem(names, size, "__interceptor_", 14))
    return true;
  for (const char *end = names + size, *version = names; (version = memmem(version, end - version, "GLIBC_2.", 8)); version++)
    if (strverscmp(version, NEWEST_GLIBC) > 0) return true;
  return false;
}

static bool is_tried(const struct image *image, const ElfW(Phdr) *dynamic) {
  const ElfW(Dyn) *entries = part_of(image, dynamic->p_offset, dynamic->p_filesz);
  size_t address = 0, size = 0;
  for (size_t index = 0; entries && index < dynamic->p_filesz / sizeof *entries; index++) {
    if (entries[index].d_tag == DT_STRTAB) address = entries[index].d_un.d_ptr;
    if (entries[index].d_tag == DT_STRSZ) size = entries[index].d_un.d_val;
  }
  for (const ElfW(Phdr) *segment = image->segments; segment < image->end; segment++) {
    size_t within = address - segment->p_vaddr;
    if (segment->p_type != PT_LOAD || within >= segment->p_filesz) continue;
    const char *names = part_of(image, segment->p_offset + within, size);
    return names && size && !names[size - 1] && !has_untried_names(names, size);
  }
  return false;
}

/* It has to be of this machine's kind, and use the loader, and so the C library, that this process uses. */
static bool is_loadable_elf(struct image image) {
  const ElfW(Ehdr) *header = part_of(&image, 0, sizeof *header);
  if (!header || memcmp(header->e_ident, __ehdr_start.e_ident, EI_VERSION) || header->e_machine != __ehdr_start.e_machine ||
      !(image.segments = part_of(&image, header->e_phoff, header->e_phnum * sizeof *image.segments)))
    return false;
  image.end = image.segments + header->e_phnum;
  bool has_our_loader = false;
  for (const ElfW(Phdr) *segment = image.segments; segment < image.end; segment++) {
    const char *loader = segment->p_type == PT_INTERP ? part_of(&image, segment->p_offset, segment->p_filesz) : NULL;
    if (loader) has_our_loader = self.loader && is_same_file(loader, self.loader);
    if (segment->p_type == PT_DYNAMIC && !is_tried(&image, segment)) return false;
  }
  return has_our_loader;
}

static bool is_loadable(const char *program, int depth) {
  struct stat status;
  long file = SYS(openat, HERE, program, O_RDONLY | O_CLOEXEC | O_NONBLOCK, 0), mapped = -1;
  if (!SYS(fstat, file, &status, 0, 0) && !(status.st_mode & (S_ISUID | S_ISGID)))
    mapped = kernel(SYS_mmap, 0, status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
  SYS(close, file, 0, 0, 0);
  if (mapped == -1) return false;
  struct image image = {(const char *)mapped, (size_t)status.st_size, NULL, NULL};
  bool loads = is_loadable_elf(image);
  SCRATCH(char, line, 257);
  if (line) strncat(line, image.bytes, image.size < 256 ? image.size : 256);
  SYS(munmap, mapped, image.size, 0, 0);
  if (!line || !starts_with(line, "#!") || depth > 4) return loads;
  char *interpreter = line + 2 + strspn(line + 2, " \t");
  interpreter[strcspn(interpreter, " \t\n")] = 0;
  return is_loadable(interpreter, depth + 1);
}

bool can_trace(const char *program, char *const *variables) {
  const char *preloaded = variable_in(variables, "LD_PRELOAD"), *auditor = variable_in(variables, "LD_AUDIT");
  uint64_t limits[2];
  /* Another library may hook what we hook, as those of mold and fakeroot do. */
  if ((preloaded && *preloaded) || (auditor && *auditor)) return false;
  /* A write past the limit of a file's size ends the process. */
  if (SYS(prlimit64, 0, RLIMIT_FSIZE, NULL, limits) || limits[0] != UINT64_MAX) return false;
  /* As another user, the library may be out of reach. */
  return !SYS(faccessat, HERE, self.library, R_OK, 0) && is_loadable(program, 0);
}
