/** As much of a table's substance as the rules about mixing need. */
export interface Substance {
  readonly name?: string;
  readonly row?: number;
  readonly shown?: Readonly<Record<string, string>>;
  readonly class?: string;
  readonly classes?: readonly string[];
  readonly variety?: string;
  readonly keepAlone?: boolean;
}

export interface Substances {
  readonly substances: readonly Substance[];
  readonly keepApart?: boolean;
}
