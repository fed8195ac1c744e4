// Preloaded into the action, to put its clock at odds with the file system's.
const shift = Number(process.env.CLOCK_SHIFT_HOURS) * 3_600_000;
const now = Date.now;

Date.now = () => now() + shift;
globalThis.Date = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget),
});
