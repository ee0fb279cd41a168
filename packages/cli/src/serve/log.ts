/** Gets reloads, warnings and failures. A message can quote the user's files and a client's text. */
export type Log = (level: 'error' | 'warning' | 'note', message: string) => void;
