// What actions/cache does, for peers that need it: node archive-step.js restore|save ARCHIVES_JSON
// Plain JavaScript, so that no compiler starts inside the measured time.
import { restoreCache, saveCache } from '@actions/cache';
import { setOutput } from '@actions/core';

const [mode, archives] = process.argv.slice(2);
const missed = [];
for (const archive of JSON.parse(archives)) {
  const { paths, key, prefix } = archive;
  if (mode === 'save') await saveCache([...paths], key);
  else if ((await restoreCache([...paths], key, [prefix])) !== key) missed.push(archive);
}
setOutput('missed', missed);
// The client's idle connections would keep the process alive; actions/cache exits in the same way.
process.exit();
