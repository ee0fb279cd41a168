/** One project of a graphql-config, Relay or codegen config file. */
export interface ProjectEntry {
  readonly file: string;
  readonly name: string;
  /** Under graphql-config's names. Paths are relative to the file. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** Absolute paths of files and folders: the server's schema, and the extensions that only the client knows. */
  readonly relay?: { readonly schema: readonly string[]; readonly extensions: readonly string[] } | undefined;
  /** A project whose documents are this one's too. */
  readonly documentsFrom?: ProjectEntry | undefined;
  /** A project whose fragments this one may use. */
  readonly base?: ProjectEntry | undefined;
}
