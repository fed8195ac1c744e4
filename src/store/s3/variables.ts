/** The AWS variables. A step's are used as a whole, so that keys go only to the endpoint that they were set with. */
export type AwsVariables = Partial<Record<string, string>>;

/** An empty one counts as unset, since that is the only way for an action to unset it. */
export function awsVariablesIn(env: NodeJS.ProcessEnv): AwsVariables {
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => name.startsWith('AWS_') && value));
}

export function profileIn(env: AwsVariables): string | undefined {
  return (
    env.AWS_PROFILE ?? ((env.AWS_SHARED_CREDENTIALS_FILE ?? env.AWS_CONFIG_FILE) ? 'default' : undefined)
  );
}

/**
 * In the order to try them. The restore's come first, since a later step's may be meant for something else, or be
 * blanked by that step's own post step. Today's are there for when those are refused.
 */
export function variablesToTry(atRestore: AwsVariables | undefined, today: AwsVariables): AwsVariables[] {
  const isSame = (a: AwsVariables, b: AwsVariables): boolean =>
    Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
  return [...(atRestore && !isSame(atRestore, today) ? [atRestore] : []), today].filter(
    (env) =>
      env.AWS_ACCESS_KEY_ID ??
      env.AWS_SECRET_ACCESS_KEY ??
      profileIn(env) ??
      (env.AWS_WEB_IDENTITY_TOKEN_FILE && env.AWS_ROLE_ARN),
  );
}
