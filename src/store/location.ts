import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, UserError } from '../system/errors.js';
import type { StoreLocation } from './store.js';

type Environment = Record<string, string | undefined>;

const PROVIDERS = ['github', 'directory', 's3'] as const;
const ACCEPTED = 'github, directory or s3';
const DEFAULT_MAX_BYTES = 10 * 1024 ** 3;

/** Reads `cache-provider` and `cache-url`. A relative path starts at the working directory. */
export function parseLocation(
  provider: string | undefined,
  url: string | undefined,
  fallback: 'github' | 'directory',
  env: Environment,
): StoreLocation {
  const asked = provider?.trim().toLowerCase();
  const named = PROVIDERS.find((known) => known === asked);
  if (asked && !named) {
    throw new UserError(`cache-provider: ${JSON.stringify(provider)} is not supported; use ${ACCEPTED}`);
  }
  if (url?.trim()) {
    const location = parseUrl(url.trim(), env);
    if (named && named !== location.provider) {
      throw new UserError(
        `cache-provider is ${named} but cache-url implies ${location.provider}; ` +
          `leave cache-provider out, or make them agree (${ACCEPTED})`,
      );
    }
    return location;
  }
  switch (named ?? fallback) {
    case 'github':
      return { provider: 'github' };
    case 'directory':
      return {
        provider: 'directory',
        path: join(cacheFolder(env), 'cargo-thaw'),
        maxBytes: DEFAULT_MAX_BYTES,
      };
    case 's3':
      throw new UserError('cache-provider is s3, so cache-url must be s3://bucket/prefix');
  }
}

function parseUrl(url: string, env: Environment): StoreLocation {
  if (/\p{Cc}/u.test(url)) throw new UserError('cache-url must be one line: a path or s3://bucket/prefix');
  const slashed = url.replaceAll('\\', '/');
  // A single letter before the colon is a Windows drive.
  const scheme = /^([a-z][a-z0-9+.-]+):\//i.exec(slashed)?.[1]?.toLowerCase();
  switch (scheme) {
    case undefined: {
      const path = process.platform === 'win32' ? url : slashed;
      const expanded = /^~(\/|$)/.test(slashed) ? join(home(env), path.slice(1)) : path;
      return { provider: 'directory', path: resolve(expanded) };
    }
    case 'file':
      return { provider: 'directory', path: resolve(pathOfFileUrl(slashed)) };
    case 's3':
      return parseBucket(slashed);
    default:
      throw new UserError(
        `cache-url: ${scheme}:// is not supported; give a path or s3://bucket/prefix ` +
          `(an S3 endpoint goes in AWS_ENDPOINT_URL; the providers are ${ACCEPTED})`,
      );
  }
}

function pathOfFileUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch (error) {
    throw new UserError(`cache-url is not a file URL such as file:///var/cache/thaw: ${messageOf(error)}`);
  }
}

/** The messages do not quote the URL, in case someone put a key in it. */
function parseBucket(url: string): StoreLocation {
  const [bucket = '', ...path] = /^s3:\/\/(.*)/i.exec(url)?.[1]?.split('/') ?? [];
  if (!/^[a-z0-9][\w.-]*$/i.test(bucket) || url.includes('?')) {
    throw new UserError(
      'cache-url must be s3://bucket/prefix; credentials, region and endpoint go in the AWS_ variables',
    );
  }
  if (path.some((part) => part === '.' || part === '..')) {
    throw new UserError('cache-url: an S3 prefix cannot hold . or .. as a segment');
  }
  return { provider: 's3', bucket, prefix: path.filter((part) => part !== '').join('/') };
}

function home(env: Environment): string {
  return env[process.platform === 'win32' ? 'USERPROFILE' : 'HOME'] || homedir();
}

function cacheFolder(env: Environment): string {
  const xdg = env['XDG_CACHE_HOME'];
  if (xdg && isAbsolute(xdg)) return xdg;
  if (process.platform === 'win32') return env['LOCALAPPDATA'] || join(home(env), 'AppData', 'Local');
  return join(home(env), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
