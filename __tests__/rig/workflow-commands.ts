export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  /** Such as `file`, `line` and `title`. */
  properties: Record<string, string>;
}

const decode = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, (code) => decodeURIComponent(code));

/** The annotations that a runner would take from a step's output. */
export function parseAnnotations(output: string): Annotation[] {
  const annotations: Annotation[] = [];
  let resumeToken: string | undefined;
  for (const line of output.split(/\r?\n/)) {
    const [, command, properties = '', message = ''] = /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/.exec(line) ?? [];
    if (resumeToken !== undefined) {
      if (command === resumeToken) resumeToken = undefined;
    } else if (command === 'stop-commands') {
      resumeToken = message;
    } else if (command === 'error' || command === 'warning' || command === 'notice') {
      const pairs = [...properties.matchAll(/([^,=]+)=([^,]*)/g)];
      annotations.push({
        level: command,
        message: decode(message),
        properties: Object.fromEntries(pairs.map(([, key, value = '']) => [key, decode(value)])),
      });
    }
  }
  return annotations;
}

/** Reads the format of GITHUB_OUTPUT, GITHUB_STATE and GITHUB_ENV: `name=value`, or `name<<END` and lines. */
export function parseValues(text: string): Record<string, string> {
  const values: Record<string, string> = {};
  const lines = text.split(/\r?\n/);
  for (let index = 0; index < lines.length; index++) {
    const [, name, operator, rest = ''] = /^(.+?)(=|<<)(.*)$/.exec(lines[index] ?? '') ?? [];
    if (name === undefined) continue;
    if (operator === '=') {
      values[name] = rest;
      continue;
    }
    const end = lines.indexOf(rest, index + 1);
    if (end < 0) throw new Error(`The value of ${name} has no closing delimiter`);
    values[name] = lines.slice(index + 1, end).join('\n');
    index = end;
  }
  return values;
}
