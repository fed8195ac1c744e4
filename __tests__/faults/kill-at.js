// Loaded before a step's program. Kills it just after the first call of KILL_CALL on a path that matches KILL_PATH.
import fs from 'node:fs';

const { KILL_CALL: name, KILL_PATH: pattern } = process.env;
const call = fs[name];
fs[name] = (file, ...rest) => {
  const result = call(file, ...rest);
  if (new RegExp(pattern).test(String(file).replaceAll('\\', '/'))) process.kill(process.pid, 'SIGKILL');
  return result;
};
