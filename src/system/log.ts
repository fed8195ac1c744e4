/** Where the engine speaks. The action and the CLI each supply one, and keep the text from acting as markup. */
export interface Log {
  info(text: string): void;
  notice(text: string): void;
  warning(text: string): void;
  /** Lines that a reader seldom needs, folded away where the host can. */
  details(title: string, lines: string[]): void;
}
