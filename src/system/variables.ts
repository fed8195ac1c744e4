/** Windows takes the name of a variable in any case. We compare and record it in capitals. */
export function spelled(name: string): string {
  return process.platform === 'win32' ? name.toUpperCase() : name;
}

export function withNamesSpelled(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [spelled(name), value]));
}
