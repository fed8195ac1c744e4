/** The save's credentials, in jobs whose steps change them as aws-actions/configure-aws-credentials does. */
import fs from 'node:fs';
import path from 'node:path';
import { expectWhole, files } from '../faults/story.js';
import type { Hook } from '../rig/job.js';
import { startStandIn } from '../rig/s3-stand-in.js';
import { Tree } from '../rig/tree.js';
import { UNWRAPPED, withWorld, type JobOptions, type World } from '../rig/world.js';

type Bucket = Awaited<ReturnType<typeof startStandIn>>;

const keysOf = (role: string) => ({
  AWS_ACCESS_KEY_ID: `ASIA7${role}`,
  AWS_SECRET_ACCESS_KEY: `q7Zr4Vx9Lm2${role}`,
  AWS_SESSION_TOKEN: `Fw0Gz8Kp3Yt${role}`,
  AWS_REGION: `${role}-west-1`,
  AWS_DEFAULT_REGION: `${role}-west-1`,
});

/** That action's main step. */
const configure =
  (role: string): Hook =>
  (_, runner) =>
    Object.assign(runner.env, keysOf(role));

/** Its post step, which runs before ours if its main step ran after ours. */
const cleanUp: Hook = (_, runner) => Object.keys(keysOf('any')).forEach((name) => (runner.env[name] = ''));

async function withBucket(story: (world: World, bucket: Bucket) => Promise<void>) {
  const bucket = await startStandIn();
  const options = { files, env: bucket.env, inputs: { ...UNWRAPPED, 'cache-url': 's3://bucket' } };
  await withWorld(options, (world) => story(world, bucket)).finally(() => bucket.close());
}

const withCacheRole: JobOptions = { before: configure('cache') };

test.each<[string, JobOptions]>([
  ['blanked', { between: configure('deploy'), after: cleanUp }],
  ['replaced', { between: configure('deploy') }],
])("the save uses the restore's credentials and region, though a later step has %s them", (_, steps) =>
  withBucket(async (world, bucket) => {
    const job = await world.job({ ...withCacheRole, ...steps });
    expect([job.warnings, job.report.save.state]).toEqual([[], 'saved']);
    expect(new Set(bucket.requests.map(({ accessKey, region }) => `${accessKey} ${region}`))).toEqual(
      new Set(['ASIA7cache cache-west-1']),
    );
    await expectWhole(world, 'A', withCacheRole);
  }),
);

test('the credentials cross to the post step in no form that can be read, and stay out of the store', () =>
  withBucket(async (world, bucket) => {
    const { AWS_SECRET_ACCESS_KEY: secret, AWS_SESSION_TOKEN: token } = keysOf('cache');
    const temporary = new Tree(path.join(world.root, 'temp'));
    let left = '';
    const job = await world.job({
      ...withCacheRole,
      // The wrapper has files of its own in the temporary directory.
      inputs: { 'wrap-cargo': true },
      // The program holds the secret, which Cargo has no record of.
      commit: { 'src/main.rs': `fn main() { println!("${secret}"); }\n` },
      after: (checkout, runner) => {
        left = temporary
          .list()
          .map((name) => fs.readFileSync(temporary.path(name), 'latin1'))
          .join();
        cleanUp(checkout, runner);
      },
    });
    const stored = [...bucket.objects.values()].map(({ bytes }) => bytes.toString('latin1'));
    const everything = [
      left,
      job.log,
      job.summary,
      JSON.stringify([job.report, job.main.state]),
      ...stored,
    ].join();
    expect([secret, token].filter((text) => everything.includes(text))).toEqual([]);
    expect(job.report.advice.join()).toContain('AWS_SECRET_ACCESS_KEY');
    expect(fs.existsSync(job.main.state.storeFile)).toBe(false);
  }));

test.each(['ExpiredToken', 'AccessDenied'] as const)(
  "where the restore's credentials meet %s, the save uses those that the job has by then",
  (refusal) =>
    withBucket(async (world, bucket) => {
      const between = () => (bucket.refusals.ASIA7cache = refusal);
      const job = await world.job({ ...withCacheRole, between, after: configure('fresh') });
      expect([job.annotations, job.report.save.state]).toEqual([[], 'saved']);
      await expectWhole(world, 'A', { before: configure('fresh') });
    }),
);

test.each<[string, Hook | undefined]>([
  ['are still set', undefined],
  ['are blanked', cleanUp],
  ['have given way to some that may not write', configure('deploy')],
])('where credentials have expired and %s, every warning says what to do', (_, after) =>
  withBucket(async (world, bucket) => {
    const between = () => (bucket.refusals = { ASIA7cache: 'ExpiredToken', ASIA7deploy: 'AccessDenied' });
    const job = await world.job({ ...withCacheRole, between, after });
    expect(job.report.save.state).toBe('failed');
    for (const warning of job.warnings)
      expect(warning).toMatch(/expired.*role-duration-seconds.*AWS_SKIP_CLEANUP_STEP/);
  }),
);

test('credentials that are set only after the restore serve the save, or else it says where their step belongs', () =>
  withBucket(async (world) => {
    const blanked = await world.job({ between: configure('cache'), after: cleanUp });
    expect(blanked.warnings.at(-1)).toMatch(/Cannot save.*configure-aws-credentials before this action/);
    expect((await world.job({ between: configure('cache') })).report.save.state).toBe('saved');
  }));

test('a profile that a later step has blanked is read again from its file, which may have been renewed', () =>
  withBucket(async (world, bucket) => {
    const write = (id: string) =>
      world.outside.write('keys', `[ci]\naws_access_key_id = ${id}\naws_secret_access_key = s\n`);
    write('first');
    const job = await world.job({
      env: { AWS_PROFILE: 'ci', AWS_SHARED_CREDENTIALS_FILE: world.outside.path('keys') },
      after: (_, runner) => (write('renewed'), (runner.env.AWS_PROFILE = '')),
    });
    expect([job.warnings, job.report.save.state, bucket.requests.at(-1)?.accessKey]).toEqual([
      [],
      'saved',
      'renewed',
    ]);
  }));
