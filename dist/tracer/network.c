/*
 * Hooks for sockets. A record's text is `<` and an address that the process listens on, or `>` and one that it reaches.
 * Only an address of this machine is named, by a digest.
 */
#include "tracer.h"

/* From <sys/socket.h>, whose declarations would clash with the hooks. An address starts with its family and its port. */
enum { FAMILY_UNIX = 1, FAMILY_4 = 2, FAMILY_6 = 10, LEVEL_SOCKET = 1, OPTION_TYPE = 3, LONGEST_ADDRESS = 128 };

static bool is_zeros(const unsigned char *bytes, size_t size) {
  while (size && !bytes[size - 1]) size--;
  return !size;
}

static bool is_this_machine(const unsigned char *address, uint16_t family) {
  const unsigned char *four = address + (family == FAMILY_4 ? 4 : 20);
  if (family == FAMILY_6 && is_zeros(address + 8, 15)) return address[23] <= 1;
  bool is_four = family == FAMILY_4 || (family == FAMILY_6 && is_zeros(address + 8, 10) && address[18] == 0xff);
  return is_four && (four[0] == 127 || is_zeros(four, 4));
}

static void record_address(char direction, const void *caller, int socket, const void *given, size_t size) {
  unsigned char address[LONGEST_ADDRESS + 1] = {0};
  char text[TOKEN_SIZE + 1] = {direction};
  uint16_t family;
  uint32_t type = 0, type_size = sizeof type;
  memcpy(&family, memcpy(address, given, size < LONGEST_ADDRESS ? size : LONGEST_ADDRESS), sizeof family);
  kernel(SYS_getsockopt, socket, LEVEL_SOCKET, OPTION_TYPE, (long)&type, (long)&type_size, 0);
  /* The name of an abstract socket starts with a NUL. */
  if (family == FAMILY_UNIX) write_hex(text + 1, digest_of((char *)address + 3) + address[2]);
  else if (is_this_machine(address, family)) write_hex(text + 1, type << 16 | address[2] << 8 | address[3]);
  record(NETWORK, caller, text);
}

void report_bound(const void *caller, int socket, int error) {
  unsigned char address[LONGEST_ADDRESS];
  uint32_t size = sizeof address;
  if (error || SYS(getsockname, socket, address, &size, 0)) record(NETWORK, caller, "<");
  else record_address('<', caller, socket, address, size);
}

void report_reach(const void *caller, int socket, const void *address, size_t size) {
  if (address) record_address('>', caller, socket, address, size);
}

#define CONNECT(name)                                                            \
  AFTER(int, name, (int a, const void *b, unsigned c), (a, b, c), -1,            \
        if (error != EFAULT) report_reach(CALLER, a, b, c))
CONNECT(connect) CONNECT(__connect)
AFTER(int, bind, (int a, const void *b, unsigned c), (a, b, c), -1, report_bound(CALLER, a, error))
AFTER(int, accept, (int a, void *b, void *c), (a, b, c), -1, record(NETWORK, CALLER, "<"))
AFTER(int, accept4, (int a, void *b, void *c, int d), (a, b, c, d), -1, record(NETWORK, CALLER, "<"))
AFTER(ssize_t, sendto, (int a, const void *b, size_t c, int d, const void *address, unsigned size),
      (a, b, c, d, address, size), -1, if (error != EFAULT) report_reach(CALLER, a, address, size))
/* A message starts with its address, and the size of that. */
AFTER(ssize_t, sendmsg, (int a, void *const *message, int b), (a, message, b), -1,
      if (!error) report_reach(CALLER, a, message[0], *(const unsigned *)(message + 1)))

static void looks_up(const void *caller, const char *text, long *argument) {
  const char *name = (const char *)argument[0];
  bool is_here = !name || !strcmp(name, "localhost") || !strcmp(name, "127.0.0.1") || !strcmp(name, "::1");
  record(NETWORK, caller, is_here ? "<" : text);
}

BEFORE(getaddrinfo, looks_up, ">")
