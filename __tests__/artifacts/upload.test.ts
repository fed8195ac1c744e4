import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { jest } from '@jest/globals';
import type { ArtifactType } from '../../src/artifacts/artifact.js';
import { checkArtifactName, defaultArtifactName } from '../../src/artifacts/name.js';
import { uploadBundles } from '../../src/artifacts/upload.js';
import { Sandbox, removeSandboxes } from '../cargo/sandbox.js';
import { startService, type Service } from '../rig/service.js';

const log = { info() {}, notice() {}, warning() {}, details() {} };
let service: Service;

beforeEach(async () => {
  service = await startService({ directory: new Sandbox().root });
  const repository = { GITHUB_SERVER_URL: 'https://github.com', GITHUB_REPOSITORY: 'owner/repo' };
  jest.replaceProperty(process, 'env', { ...service.env, ...repository });
  // The client reports its progress there.
  jest.spyOn(process.stdout, 'write').mockReturnValue(true);
});
afterEach(async () => {
  jest.restoreAllMocks();
  await service.close();
});
afterAll(removeSandboxes);

function written(...types: ArtifactType[]) {
  const directory = new Sandbox();
  return types.map((type) => {
    directory.write(`n-${type}.tar`, type);
    return {
      type,
      name: `n-${type}`,
      files: 1,
      bytes: type.length,
      location: directory.path(`n-${type}.tar`),
    };
  });
}

test('each type becomes one artifact, with its retention and a link', async () => {
  const bundles = await uploadBundles(written('wasm', 'test'), {
    retentionDays: 3,
    nameIsDefault: false,
    log,
  });
  expect(service.artifacts.map(({ name }) => name).sort()).toEqual(['n-test', 'n-wasm']);
  for (const { name, id, file, retentionDays } of service.artifacts) {
    const location = `https://github.com/owner/repo/actions/runs/1/artifacts/${id}`;
    expect(bundles).toContainEqual(expect.objectContaining({ name, location }));
    expect(fs.readFileSync(file, 'latin1')).toContain(`${name}.tar`);
    expect(retentionDays).toBe(3);
  }
});

test("a default name that is taken is changed; the user's own is an error", async () => {
  await uploadBundles(written('wasm'), { nameIsDefault: true, log });
  const [second] = await uploadBundles(written('wasm'), { nameIsDefault: true, log });
  expect(second.name).toMatch(/^n-[0-9a-f]{8}-wasm$/);
  expect(service.artifacts.map(({ name }) => name)).toEqual(['n-wasm', second.name]);
  await expect(uploadBundles(written('wasm'), { nameIsDefault: false, log })).rejects.toThrow(
    /^cannot upload the artifact n-wasm: .*its own artifact-name/,
  );
});

test.each(['artifact-create', 'artifact-upload', 'artifact-finalize'])(
  'a refused %s rejects with one line, after the other uploads have finished',
  async (refused) => {
    service.fault = ({ operation, key }) => (operation === refused && key === 'n-wasm' ? 403 : undefined);
    await expect(uploadBundles(written('wasm', 'test'), { nameIsDefault: true, log })).rejects.toThrow(
      /^cannot upload the artifact n-wasm: .+$/,
    );
    expect(service.artifacts.map(({ name }) => name)).toEqual(['n-test']);
  },
);

test('under act, whose signatures end in a bare `=`, the signature arrives whole', async () => {
  const signatures = new Set<string | null>();
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '', `http://${request.headers.host}`);
    request.resume();
    if (request.method === 'PUT') {
      signatures.add(url.searchParams.get('sig'));
      response.writeHead(201).end();
    } else {
      const signed = `${url.origin}/twirp/upload?sig=c2ln=&expires=1`;
      response.end(JSON.stringify({ ok: true, signed_upload_url: signed, artifact_id: '1' }));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  Object.assign(process.env, { ACT: 'true', ACTIONS_RESULTS_URL: origin });
  await uploadBundles(written('wasm'), { nameIsDefault: false, log }).finally(() => {
    server.close().closeAllConnections();
  });
  expect([...signatures]).toEqual(['c2ln=']);
});

test('the default name differs with each fact, and is always a valid one', () => {
  const facts = { job: 'build: a/b', cacheKey: 'k', commands: ['build'], jobIndex: '0', step: '__self' };
  const changes = [
    {},
    { job: 'build: a:b' },
    { cacheKey: 'l' },
    { commands: [] },
    { jobIndex: '1' },
    { step: 's' },
  ];
  const names = changes.map((change) => checkArtifactName(defaultArtifactName({ ...facts, ...change })));
  expect(new Set(names).size).toBe(changes.length);
  expect(defaultArtifactName(facts)).toBe(names[0]);
});

test.each(['', 'a/b', 'a\\b', 'a:b', 'a\nb', 'a*', 'x'.repeat(201)])(
  'the name %j is refused in one line',
  (name) => {
    expect(() => checkArtifactName(name)).toThrow(/^artifact-name: .+$/);
  },
);
