/** What a script or a macro has asked of the machine, beside files and variables. It is an input, or harmless, or a doubt. */
import path from 'node:path';
import type { InputName } from '../input.js';
import type { Process } from './events.js';
import type { Access } from './files.js';
import { programName } from './programs.js';

/** How C, shells, CMake and the usual interpreters ask for the time, and for the machine's name or its user. */
const ASKS = {
  clock:
    /__(DATE|TIME|TIMESTAMP)__|\b(strftime|datetime|localtime|gmtime|ctime|asctime|systime|TIMESTAMP|EPOCH\w+)\b|\btime(_ns)?\s*\(|\bprint\s+time\b|\bDate\s*[.(]|\bTime\.now|\bos\.date|%\([^)]*\)T/,
  host: /HOSTNAME|[hH]ostname|nodename|site_name|\buname\s*\(|platform\.(node|uname|release|version|platform)|os\.(release|version|userInfo)|get(login|user)|networkInterfaces/,
};

/** What runtimes look up to size their pools and to find themselves, and the devices that hold no data of a build's. */
const HARMLESS =
  /^\/proc(\/(self|thread-self|\d+)(\/(task(\/\d+)?|fd(info)?(\/\d+)?|exe|cwd|maps|cgroup|mounts|mountinfo|stat|statm|status|auxv|cmdline|comm|limits))*|\/(meminfo|stat|loadavg|filesystems|mounts|version_signature)|\/sys\/((vm|crypto|fs)\/.*|kernel\/(cap_last_cap|ngroups_max|pid_max|threads-max)))?$|^\/sys\/(fs|kernel\/mm|devices\/system\/(cpu|node))(\/|$)|^\/dev(\/(null|zero|full|tty|u?random|ptmx|pts\/\d+|std(in|out|err)|fd(\/\d+)?))?$/;
const ABOUT_CPU = /^\/proc\/cpuinfo$/;
/** The options of `uname` that ask for the kind of machine, which the key covers, or for the kernel's version. */
const UNAME = {
  kind: /^(-[smpio]+|--(kernel-name|machine))$/,
  kernel: /^(-[smpiorv]+|--kernel-(release|version))$/,
};

/** Completes "the build script of app…". `texts` gives the program that a compiler or an interpreter was handed. */
export function doubtOf({ kind, text, process, program }: Access, texts: () => string[]): string | undefined {
  switch (kind) {
    case 'untraceable':
      return text === process.program
        ? 'cannot be traced'
        : `runs ${path.basename(text)}, which cannot be traced`;
    case 'unfollowed-call':
      return `uses ${text}, which cannot be traced`;
    case 'network':
      // What Cargo downloads, the lockfile names.
      return program === 'toolchain' ? undefined : 'uses the network';
    case 'clock':
    case 'host': {
      // Compilers, build tools and interpreters ask for their own sake, so it is their programs that tell.
      if (program === 'toolchain' || program === 'git' || program === 'cache') return undefined;
      const keepsIt =
        program === 'code' ||
        program === 'unknown' ||
        (kind === 'host' && program === 'compiler'
          ? optionsOfUname(process).some((option) => !UNAME.kind.test(option) && !UNAME.kernel.test(option))
          : texts().some((each) => ASKS[kind].test(each)));
      return keepsIt ? (kind === 'clock' ? 'reads the clock' : "reads the machine's name") : undefined;
    }
    case 'read':
    case 'listed':
    case 'made':
    case 'modified':
      return program === 'toolchain' || HARMLESS.test(text) || ABOUT_CPU.test(text)
        ? undefined
        : `uses ${text}`;
    default:
      return undefined;
  }
}

/** `processes` are those that the code has started. A dependency's count too, since its code may fit one CPU alone. */
export function factsOf(calls: Access[], processes: Process[], by = 'a macro'): InputName[] {
  const asksCpu =
    calls.some(
      ({ text, program, isBuildTimeCode }) =>
        isBuildTimeCode && program !== 'toolchain' && ABOUT_CPU.test(text),
    ) ||
    processes.some((process) =>
      [...process.arguments].some((word) => /^(-m|-C|target-cpu).*=native$/.test(word)),
    );
  const asksKernel = calls.some(
    ({ kind, process }) =>
      kind === 'host' && optionsOfUname(process).some((option) => !UNAME.kind.test(option)),
  );
  return [
    ...(asksCpu ? [{ kind: 'cpu', subject: '', by } as const] : []),
    ...(asksKernel ? [{ kind: 'kernel', subject: '', by } as const] : []),
  ];
}

function optionsOfUname({ program, arguments: words }: Process): string[] {
  return programName(program) === 'uname' ? [...words].filter((word) => word.startsWith('-')) : [];
}
