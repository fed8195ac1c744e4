import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseLocation } from '../../src/store/location.js';
import { UserError } from '../../src/system/errors.js';

const home = resolve('/home/user');
const env = { HOME: home, USERPROFILE: home };

test("with nothing given, the action uses GitHub's cache and the CLI a bounded directory", () => {
  expect(parseLocation('', ' ', 'github', env)).toEqual({ provider: 'github' });
  expect(parseLocation(undefined, undefined, 'directory', env)).toEqual({
    provider: 'directory',
    path: expect.stringMatching(/user.*cache.*cargo-thaw$|AppData/i),
    maxBytes: 10 * 1024 ** 3,
  });
  expect(
    parseLocation(' Directory ', undefined, 'github', { XDG_CACHE_HOME: resolve('/xdg') }),
  ).toMatchObject({
    path: resolve('/xdg/cargo-thaw'),
  });
});

test.each([
  ['/var/cache/', resolve('/var/cache')],
  ['cache\\thaw\\', resolve('cache/thaw')],
  ['~', home],
  ['~\\cache', join(home, 'cache')],
  ['~other', resolve('~other')],
  [pathToFileURL('/with space').href, resolve('/with space')],
])('%s is a directory with no limit', (url, path) => {
  expect(parseLocation(undefined, url, 'github', env)).toEqual({ provider: 'directory', path });
});

test.each([
  ['s3://bucket', ''],
  ['S3://bucket/Team//cache/', 'Team/cache'],
  ['s3:\\\\bucket\\cache', 'cache'],
])('%s is a bucket', (url, prefix) => {
  expect(parseLocation('S3', url, 'github', env)).toEqual({ provider: 's3', bucket: 'bucket', prefix });
});

test.each([
  ['warpbuild', undefined, 'github, directory or s3'],
  ['buildjet', '/cache', 'github, directory or s3'],
  ['github', '/cache', 'implies directory'],
  ['directory', 's3://bucket', 'implies s3'],
  ['s3', undefined, 's3://bucket/prefix'],
  [undefined, 's3://', 's3://bucket/prefix'],
  [undefined, 's3:/bucket', 's3://bucket/prefix'],
  [undefined, 's3://id:hunter2@bucket/cache', 'AWS_ variables'],
  [undefined, 's3://bucket/../other', 'segment'],
  [undefined, 'https://id:hunter2@host/bucket', 'AWS_ENDPOINT_URL'],
  [undefined, 'one\ntwo', 'one line'],
])('provider %s with %j is refused', (provider, url, cause) => {
  const parse = () => parseLocation(provider, url, 'github', env);
  expect(parse).toThrow(UserError);
  expect(parse).toThrow(cause);
  expect(parse).not.toThrow('hunter2');
});
