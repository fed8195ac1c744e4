/** A warning or an error from rustc, clippy, the linker or a build script. */
export interface Diagnostic {
  level: 'error' | 'warning';
  /** Such as `E0308` or `clippy::needless_return`. */
  code?: string;
  message: string;
  /** The whole text as Cargo shows it, without colour. */
  rendered: string;
  /** The primary span, or a macro's call site. `file` is relative to the repository and uses `/`. */
  location?: { file: string; line: number; endLine: number; column: number; endColumn: number };
}
