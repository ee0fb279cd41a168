import type { Limits, ListSize } from 'graphql-toll';

export interface Proposal {
  /** Valid options. There are no limits among them if the log has no operation to base them on. */
  readonly config: Limits & {
    readonly maxActualComplexity?: number;
    readonly maxExecutionMs?: number;
    readonly requireSlicingArgument?: false;
    readonly listSizes: Record<string, ListSize>;
  };
  /** The most times that its sizes can multiply the estimate of a wanted operation. */
  readonly growth: number;
  /** The server's `maxActualComplexity` today, if the config or the log shows it. */
  readonly presentLimit: number | undefined;
}
