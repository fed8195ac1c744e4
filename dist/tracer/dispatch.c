/*
 * System calls made by an instruction in the program's own code, as rustix makes them. Linux on x86-64 can send a signal
 * in place of each call that comes from outside the C library. The handler has calls.c make the call.
 *
 * The kernel kills a thread that has this signal blocked when it is due. So it is taken out of every mask.
 */
#include "tracer.h"
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <ucontext.h>

#ifdef __x86_64__

#define SENT_BY_DISPATCH 2
#define SYSCALL_INSTRUCTION_SIZE 2
#define MORE_STACK (32 << 10)

static uintptr_t allowed_start, allowed_size;
/* The kernel reads this before each call: 1 sends the signal, 0 lets the call through. */
static volatile char is_dispatching;
/* What the program believes that it has set for SIGSYS. */
static struct sigaction their_action;

/* These act on the stack or the signal state of the code that makes them, so a handler cannot make them for it. */
static bool must_run_in_place(long number) {
  static const long numbers[] = {SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_sigaltstack, SYS_clone,
                                 435 /* clone3 */,  SYS_fork,           SYS_vfork,        SYS_arch_prctl};
  for (size_t index = 0; index < sizeof numbers / sizeof *numbers; index++)
    if (number == numbers[index]) return true;
  return false;
}

HOOK(int, sigaction, (int number, const struct sigaction *action, struct sigaction *old)) {
  if (!is_recording() || !is_dispatching) return NEXT(sigaction)(number, action, old);
  struct sigaction copy = action ? *action : their_action;
  if (number == SIGSYS) {
    if (old) *old = their_action;
    their_action = copy;
    return 0;
  }
  sigdelset(&copy.sa_mask, SIGSYS);
  return NEXT(sigaction)(number, action ? &copy : NULL, old);
}

void stop_dispatching(const void *caller) {
  if (is_dispatching) record(UNTRACEABLE, caller, self.program);
  is_dispatching = 0;
}

static void on_call(int number, siginfo_t *about, void *context) {
  greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  const void *caller = (const void *)registers[REG_RIP];
  int saved = errno;
  if (about->si_code != SENT_BY_DISPATCH) {
    stop_dispatching(caller);
    NEXT(sigaction)(number, &their_action, NULL);
    raise(number);
  } else if (must_run_in_place(registers[REG_RAX]) || *((const unsigned char *)caller - 1) != 0x05) {
    stop_dispatching(caller);
    registers[REG_RIP] -= SYSCALL_INSTRUCTION_SIZE;
  } else {
    const long argument[] = {registers[REG_RDI], registers[REG_RSI], registers[REG_RDX],
                             registers[REG_R10], registers[REG_R8],  registers[REG_R9]};
    long result = observed_call(caller, registers[REG_RAX], argument);
    registers[REG_RAX] = result == -1 ? -errno : result;
  }
  errno = saved;
}

/* A function whose argument number `index` is a set of signals to block. */
#define WITH_MASK(name, index)                                                     \
  HOOK(long, name, (long a, long b, long c, long d, long e, long f)) {             \
    return call_unmasked(&next_##name, index, (long[]){a, b, c, d, e, f});         \
  }

static long call_unmasked(struct next *next, int index, long *argument) {
  long (*function)(long, long, long, long, long, long) = find_next(next);
  sigset_t copy;
  if (!function) return errno = ENOSYS, -1;
  if (is_recording() && is_dispatching && argument[index]) {
    sigdelset(memcpy(&copy, (const void *)argument[index], sizeof(uint64_t)), SIGSYS);
    argument[index] = (long)&copy;
  }
  return function(argument[0], argument[1], argument[2], argument[3], argument[4], argument[5]);
}

WITH_MASK(sigprocmask, 1) WITH_MASK(pthread_sigmask, 1) WITH_MASK(sigsuspend, 0) WITH_MASK(__sigsuspend, 0)
WITH_MASK(ppoll, 3) WITH_MASK(__ppoll_chk, 3) WITH_MASK(pselect, 5) WITH_MASK(epoll_pwait, 4) WITH_MASK(epoll_pwait2, 4)

/* The text says where the signal would be: in a mask of one word, as the first argument, or in the context of an argument. */
static void unmask(const void *caller, const char *place, long *argument) {
  if (!is_dispatching) return;
  if (*place == 'w') argument[0] &= ~(1l << (SIGSYS - 1));
  else if (*place == 'n') (int)argument[0] == SIGSYS ? stop_dispatching(caller) : (void)0;
  else sigdelset(&((ucontext_t *)argument[*place - '0'])->uc_sigmask, SIGSYS);
}

BEFORE(sigblock, unmask, "w") BEFORE(sigsetmask, unmask, "w") BEFORE(sigpause, unmask, "w")
BEFORE(sighold, unmask, "n") BEFORE(sigset, unmask, "n") BEFORE(sigignore, unmask, "n") BEFORE(__sigaction, unmask, "n")
BEFORE(setcontext, unmask, "0") BEFORE(swapcontext, unmask, "1")

#define SET_HANDLER(name)                                                          \
  HOOK(sighandler_t, name, (int number, sighandler_t handler)) {                   \
    if (!is_dispatching || number != SIGSYS) return NEXT(name)(number, handler);   \
    sighandler_t old = their_action.sa_handler;                                    \
    their_action = (struct sigaction){.sa_handler = handler};                      \
    return old;                                                                    \
  }

SET_HANDLER(signal)
SET_HANDLER(bsd_signal)
SET_HANDLER(ssignal)
SET_HANDLER(sysv_signal)
SET_HANDLER(__sysv_signal)

/* Neither a new thread nor a forked child inherits the setting. */
static bool dispatch_in_thread(void) {
  const uint64_t signals = 1ull << (SIGSYS - 1);
  SYS(rt_sigprocmask, SIG_UNBLOCK, &signals, NULL, sizeof signals);
  return !kernel(SYS_prctl, SET_USER_DISPATCH, 1, (long)allowed_start, (long)allowed_size, (long)&is_dispatching, 0);
}

void resume_dispatching(void) {
  if (is_dispatching && !dispatch_in_thread()) record(RAW_CALLS_UNSEEN, NULL, "");
}

struct thread {
  void *(*run)(void *);
  void *argument;
};

static void *run_thread(void *given) {
  struct thread thread = *(struct thread *)given;
  free(given);
  resume_dispatching();
  return thread.run(thread.argument);
}

/* The signal's frame and its handler need stack that the program has not planned for. */
static const pthread_attr_t *with_more_stack(const pthread_attr_t *given, pthread_attr_t *copy) {
  void *start;
  size_t size;
  bool has_own_stack = given && !pthread_attr_getstack(given, &start, &size) && (uintptr_t)start + size;
  if (!given || has_own_stack || pthread_attr_getstacksize(given, &size)) return given;
  *copy = *given;
  return pthread_attr_setstacksize(copy, size + MORE_STACK) ? given : copy;
}

HOOK(int, pthread_create, (pthread_t *id, const pthread_attr_t *attributes, void *(*run)(void *), void *argument)) {
  pthread_attr_t copy;
  if (!is_recording() || !is_dispatching) return NEXT(pthread_create)(id, attributes, run, argument);
  struct thread *thread = malloc(sizeof *thread);
  if (!thread) return EAGAIN;
  *thread = (struct thread){run, argument};
  int error = NEXT(pthread_create)(id, with_more_stack(attributes, &copy), run_thread, thread);
  if (error) free(thread);
  return error;
}

/* The C library starts these without pthread_create or the handlers of fork. */
static void unseen(const void *caller, const char *name, long *argument) {
  (void)name, (void)argument;
  record(RAW_CALLS_UNSEEN, caller, "");
}

BEFORE(thrd_create, unseen, NULL) BEFORE(_Fork, unseen, NULL)

bool start_dispatching(uintptr_t libc_start, uintptr_t libc_end) {
  struct sigaction action = {.sa_sigaction = on_call, .sa_flags = SA_SIGINFO | SA_NODEFER};
  allowed_start = libc_start, allowed_size = libc_end - libc_start;
  if (!allowed_size || !dispatch_in_thread() || NEXT(sigaction)(SIGSYS, &action, &their_action)) return false;
  is_dispatching = 1;
  return true;
}

#else

bool start_dispatching(uintptr_t libc_start, uintptr_t libc_end) {
  (void)libc_start, (void)libc_end;
  return false;
}

void resume_dispatching(void) {}
void stop_dispatching(const void *caller) { (void)caller; }

#endif
