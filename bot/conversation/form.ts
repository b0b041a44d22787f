/** A command's arguments as boxes to fill in, in the asker's language. Filled, it is a slash input. */
export interface Form {
  readonly title: string;
  readonly fields: readonly FormField[];
}

export interface FormField {
  /** The key in a slash input's `options`. */
  readonly id: string;
  readonly label: string;
  readonly hint: string | undefined;
  readonly kind: "text" | "person";
  readonly required: boolean;
  /** In characters. */
  readonly longest: number;
  readonly example: string | undefined;
  readonly choices: readonly { readonly label: string; readonly value: string }[] | undefined;
}
