const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

/** Such as `512 B`, `3.4 MiB` or `120 MiB`. */
export function formatBytes(bytes: number): string {
  let size = measurable(bytes);
  let unit = 0;
  while (Math.round(size) >= 1024 && unit < BYTE_UNITS.length - 1) {
    size /= 1024;
    unit += 1;
  }
  return `${size.toFixed(unit > 0 && size < 9.95 ? 1 : 0)} ${BYTE_UNITS[unit]}`;
}

/** Such as `0.04 s`, `3.2 s`, `38 s`, `4 min 12 s` or `1 h 5 min`. */
export function formatSeconds(seconds: number): string {
  const exact = measurable(seconds);
  if (exact === 0) return '0 s';
  if (exact < 0.095) return `${Math.max(exact, 0.01).toFixed(2)} s`;
  if (exact < 9.95) return `${exact.toFixed(1)} s`;
  const whole = Math.round(exact);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return sexagesimal(whole, 'min', 's');
  return sexagesimal(Math.round(whole / 60), 'h', 'min');
}

export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `1 unit` or `5,000 units`. */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** At most `length` UTF-16 code units, ending in an ellipsis where something was cut. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function sexagesimal(value: number, large: string, small: string): string {
  const head = `${Math.floor(value / 60)} ${large}`;
  return value % 60 === 0 ? head : `${head} ${value % 60} ${small}`;
}

/** A clock that was set back gives a negative duration, which is not worth showing. */
function measurable(value: number): number {
  return Number.isFinite(value) && value > 0 ? value : 0;
}

/** A regular expression's source that matches just this text. */
export function literalPattern(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
