/**
 * Stories that start with the same job have it run once.
 *
 *     const afterFirstJob = seededWorld({ files });
 *     test('an unchanged job compiles nothing', () =>
 *       afterFirstJob(async (world) => expect((await world.job()).compiled).toEqual([])));
 *
 * Each story finds the origin, the stores and `outside` as that job left them. The job's checkout and Cargo's home are
 * gone, so a story that keeps either needs a world of its own.
 */
import { World, type WorldOptions } from './world.js';

export function seededWorld<Seed>(
  options: WorldOptions,
  seed: (world: World) => Promise<Seed> = (world) => world.job() as Promise<Seed>,
): (story: (world: World, seed: Seed) => Promise<unknown>) => Promise<void> {
  let world: World | undefined;
  let seeding: Promise<{ result: Seed; rewind: () => void }> | undefined;
  afterAll(() => world?.close());

  return async (story) => {
    const { result, rewind } = await (seeding ??= World.create(options).then(async (created) => {
      world = created;
      return { result: await seed(created), rewind: created.mark() };
    }));
    rewind();
    await story(world!, result);
  };
}
