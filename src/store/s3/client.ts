/**
 * An S3 client from what the user set, and nothing else. Left to itself the SDK asks the instance metadata
 * service for credentials, for the region and for its defaults mode, so all three are always given.
 */
import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import { parseKnownFiles } from '@smithy/core/config';
import { UserError } from '../../system/errors.js';
import type { Http } from '../wire/http.js';
import type { Patience } from '../wire/patience.js';
import { makePatient, transportOver } from './transport.js';
import { profileIn, type AwsVariables } from './variables.js';

type Profiles = Awaited<ReturnType<typeof parseKnownFiles>>;
type Credentials = NonNullable<S3ClientConfig['credentials']>;

export async function connect(env: AwsVariables, http: Http, patience: Patience): Promise<S3Client> {
  const name = profileIn(env);
  const profiles = name ? await parseKnownFiles(filesIn(env)) : {};
  const profile = name ? profiles[name] : undefined;
  const endpoint = env['AWS_ENDPOINT_URL_S3'] || env['AWS_ENDPOINT_URL'] || profile?.['endpoint_url'];
  if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
    throw new UserError(
      'the S3 endpoint (AWS_ENDPOINT_URL) must be a URL that starts with https:// or http://',
    );
  }
  const transport = { defaultsMode: 'standard' as const, ...transportOver(http) };
  const credentials = keysIn(env) ?? (await namedCredentials(env, profiles, transport));
  const client = withoutNodeWarning(
    () =>
      new S3Client({
        ...transport,
        credentials,
        profile: name,
        region: env['AWS_REGION'] || env['AWS_DEFAULT_REGION'] || profile?.['region'] || 'us-east-1',
        ...(endpoint ? { endpoint, forcePathStyle: true } : { followRegionRedirects: true }),
        ignoreConfiguredEndpointUrls: name === undefined,
        // Several S3-compatible services reject the SDK's optional checksums, and the caller verifies what it gets.
        requestChecksumCalculation: 'WHEN_REQUIRED',
        responseChecksumValidation: 'WHEN_REQUIRED',
      }),
  );
  makePatient(client, patience);
  return client;
}

function filesIn(env: AwsVariables): { filepath?: string; configFilepath?: string } {
  return { filepath: env.AWS_SHARED_CREDENTIALS_FILE, configFilepath: env.AWS_CONFIG_FILE };
}

function keysIn(env: AwsVariables): Credentials | undefined {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (accessKeyId && secretAccessKey) {
    return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN };
  }
  if (accessKeyId || secretAccessKey) {
    throw new UserError(
      'S3 needs both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and one of them is not set',
    );
  }
  return undefined;
}

async function namedCredentials(
  env: AwsVariables,
  profiles: Profiles,
  clientConfig: Record<string, unknown>,
): Promise<Credentials> {
  const { AWS_WEB_IDENTITY_TOKEN_FILE: webIdentityTokenFile, AWS_ROLE_ARN: roleArn } = env;
  if (!env.AWS_PROFILE && webIdentityTokenFile && roleArn) {
    const { fromTokenFile } = await import('@aws-sdk/credential-provider-web-identity');
    return fromTokenFile({
      webIdentityTokenFile,
      roleArn,
      roleSessionName: env.AWS_ROLE_SESSION_NAME,
      clientConfig,
    });
  }
  const profile = profileIn(env) ?? 'default';
  checkProfile(profile, profiles);
  return (await import('@aws-sdk/credential-provider-ini')).fromIni({
    profile,
    ...filesIn(env),
    clientConfig,
  });
}

function checkProfile(first: string, profiles: Profiles): void {
  // Iterating a set also visits what is added meanwhile, once each, so a cycle ends.
  const chain = new Set([first]);
  for (const name of chain) {
    const profile = profiles[name];
    if (!profile) throw new UserError(`the AWS profile ${JSON.stringify(name)} is not in the shared files`);
    if (profile['credential_source'] && profile['credential_source'] !== 'Environment') {
      throw new UserError(
        `the AWS profile ${JSON.stringify(name)} takes its credentials from a metadata service, which is never ` +
          'asked; export them as variables instead',
      );
    }
    if (profile['source_profile']) chain.add(profile['source_profile']);
  }
}

/** On Node 20 the SDK warns about its own future releases, which a user of a bundle can do nothing about. */
function withoutNodeWarning<T>(construct: () => T): T {
  const name = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED';
  if (name in process.env) return construct();
  process.env[name] = 'true';
  try {
    return construct();
  } finally {
    delete process.env[name];
  }
}
