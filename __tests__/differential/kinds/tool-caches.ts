/** Tools that answer from a cache of their own. A step has filled it, so the build never opens the file. */
import { isInstalled, isLinux } from '../abilities.js';
import { command, printedBy, READERS, reading, type Traits } from './kind.js';

/** The key has the ctime too. Without it the tool itself would be wrong after a backdated edit, even in a clean build. */
const REMEMBERS = `int main(int count, char **words) {
  struct stat file;
  char kept[4096], text[64];
  if (stat(words[1], &file)) return 1;
  snprintf(kept, sizeof kept, "%s/kept-%ld-%ld-%ld.%ld-%ld.%ld", getenv("WORLD"), (long)file.st_ino, (long)file.st_size,
           (long)file.st_mtim.tv_sec, file.st_mtim.tv_nsec, (long)file.st_ctim.tv_sec, file.st_ctim.tv_nsec);
  if (access(kept, F_OK)) {
    ssize_t size = read(open(words[1], O_RDONLY), text, sizeof text);
    if (write(creat(kept, 0644), text, size) != size) return 1;
  }
  return print(open(kept, O_RDONLY));
}`;

export const toolCaches = {
  'tool-cache': {
    follows: 'files',
    forms: [READERS, ['remember', 'sccache'], ['committed', 'installed']],
    doubtful: true,
    possible: isLinux,
    render: (part) => {
      const { name, value, form } = part;
      const [tool, data] = [`tools/${name}/${form[1]}`, `shared/${name}`];
      const installed = form.includes('installed');
      const program = installed ? `std::env::var("WORLD").unwrap() + "/${tool}"` : `path.join("${tool}")`;
      return {
        ...reading(part, '..', `${printedBy(`${command(program)}.arg(path.join("${data}"))`)}.to_string()`),
        files: { [`../${data}`]: value, ...(!installed && { [`../${tool}`]: { c: REMEMBERS } }) },
        installed: installed ? { [tool]: { c: REMEMBERS } } : {},
        setUp: `${installed ? '"$WORLD"/' : ''}${tool} ${data}`,
      };
    },
  },
  ccache: {
    follows: 'files',
    forms: [['source', 'header']],
    doubtful: true,
    rare: true,
    possible: isLinux && isInstalled('ccache'),
    render: ({ name, value, form }) => {
      const definition = `const char text[] = "value:${value}";\n`;
      const words = ['cc', '-S', `shared/${name}.c`, '-o'];
      const settings = { CCACHE_DIR: 'ccache', CCACHE_TEMPDIR: 'ccache/tmp' };
      return {
        script: `{
        let (assembly, world) = (out.join("${name}.s"), std::env::var("WORLD").unwrap());
        ${command('"ccache"')}.args(${JSON.stringify(words)}).arg(&assembly).current_dir("..").env("CCACHE_INODECACHE", "1")
            ${Object.entries(settings)
              .map(([variable, directory]) => `.env("${variable}", format!("{world}/${directory}"))`)
              .join('')}
            .status().unwrap();
        std::fs::read_to_string(assembly).unwrap().split("value:").nth(1).unwrap().split('"').next().unwrap().to_string()
    }`,
        files: form.includes('header')
          ? { [`../shared/${name}.c`]: `#include "${name}.h"\n`, [`../shared/${name}.h`]: definition }
          : { [`../shared/${name}.c`]: definition },
        // ccache keeps a file in its inode cache only once that is two seconds old.
        setUp: [
          'sleep 2.1; CCACHE_INODECACHE=1',
          ...Object.entries(settings).map(([variable, directory]) => `${variable}="$WORLD/${directory}"`),
          `ccache ${words.join(' ')} "$WORLD/${name}.s"`,
        ].join(' '),
      };
    },
  },
} satisfies Record<string, Traits>;
