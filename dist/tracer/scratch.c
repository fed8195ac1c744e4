/* Buffers for hooks, which may run on a stack with no room for a path. */
#include "tracer.h"

struct block {
  /* Zero for a block of the pool. */
  size_t mapped;
  bool is_taken;
  _Alignas(16) char bytes[4 * PATH_MAX];
};

static struct block pool[16];

void *borrow(size_t size) {
  for (struct block *block = pool; size <= sizeof block->bytes && block < pool + sizeof pool / sizeof *pool; block++)
    if (!__atomic_test_and_set(&block->is_taken, __ATOMIC_ACQUIRE)) return memset(block->bytes, 0, 1);
  size += offsetof(struct block, bytes);
  struct block *block = (void *)kernel(SYS_mmap, 0, (long)size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (block != MAP_FAILED) return block->mapped = size, block->bytes;
  if (self.header) self.header->has_lost_records = true;
  return NULL;
}

/* Takes the address of the pointer that `borrow` gave. */
void give_back(void *variable) {
  char *bytes = *(char **)variable;
  if (!bytes) return;
  struct block *block = (void *)(bytes - offsetof(struct block, bytes));
  if (block->mapped) SYS(munmap, block, block->mapped, 0, 0);
  else __atomic_clear(&block->is_taken, __ATOMIC_RELEASE);
}
