/** A fault in what the user asked for. Its message is one line that names the cause, shown with no stack. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return hasField(error, 'message') ? String(error.message) : String(error);
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return hasField(error, 'code') && codes.includes(String(error.code));
}

/** The result of a file system call, or undefined when its path does not exist. */
export function unlessMissing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG')) return undefined;
    throw error;
  }
}

/** The same, and undefined too where the path belongs to another user, as after a step that ran under sudo. */
export function unlessOutOfReach<T>(call: () => T): T | undefined {
  try {
    return unlessMissing(call);
  } catch (error) {
    if (hasCode(error, 'EACCES', 'EPERM')) return undefined;
    throw error;
  }
}

function hasField<K extends string>(value: unknown, field: K): value is Record<K, unknown> {
  return typeof value === 'object' && value !== null && field in value;
}

/** A manifest or a configuration that cannot be read is Cargo's to complain of. */
export function unlessUsersFault<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    return ignoreUsersFault(error);
  }
}

export function ignoreUsersFault(error: unknown): undefined {
  if (!(error instanceof UserError)) throw error;
  return undefined;
}
