// Keeps calls to GitHub within its rate limits, and waits out its refusals.

import retry from "p-retry";
import { secondsToWait } from "../io/http.js";
import { ProgramError } from "../io/program.js";
import { DataError } from "../util/errors.js";

/** Is told of each wait before it starts. */
export type OnWait = (reason: string, seconds: number) => void;

/** GitHub allows 80 requests that create content in a minute, and 500 in an hour. Others may be making some too. */
const LIMITS = [
  { most: 70, seconds: 60 },
  { most: 480, seconds: 3600 },
];

/** In a row, with no progress between them. */
const MOST_FAILURES = 5;
/** In seconds. Each wait is twice the one before. GitHub asks for a minute where it names no time. */
const FIRST_WAIT = { outage: 0.5, rateLimit: 60 };
const LONGEST_WAIT = 3660;

const RATE_LIMIT = /rate limit|HTTP 429|submitted too quickly/i;
const OUTAGE = /HTTP 5\d\d|error connecting|connection (reset|refused)|timeout|broken pipe|\bEOF\b|already_exists/i;

export function startPacer(onWait?: OnWait) {
  const sent: number[] = [];
  let failures = 0;
  const wait = (reason: string, seconds: number) =>
    new Promise((resolve) => {
      setTimeout(resolve, seconds * 1000);
      onWait?.(reason, seconds);
    });

  return {
    /** Makes a request that changes something, once the limits allow it. */
    async send(request: () => unknown): Promise<void> {
      const due = Math.max(...LIMITS.map(({ most, seconds }) => (sent.at(-most) ?? 0) + seconds * 1000));
      const early = Math.ceil((due - Date.now()) / 1000);
      if (early > 0) await wait("Keeping within GitHub's rate limit.", early);
      try {
        request();
      } finally {
        sent.push(Date.now());
      }
    },
    /** Says that the job has come further, so that earlier failures no longer count against it. */
    noteProgress(): void {
      failures = 0;
    },
    /** Runs a job again after a rate limit or an outage. It must go on from where it stopped. */
    retry: (job: () => Promise<void>) =>
      retry(job, {
        // Progress starts the count afresh, and GitHub says how long to wait.
        retries: Infinity,
        minTimeout: 0,
        async onFailedAttempt({ error }) {
          const seconds = error instanceof ProgramError ? waitAfter(error, failures++) : undefined;
          if (seconds === undefined) throw error;
          if (failures < MOST_FAILURES && seconds <= LONGEST_WAIT) await wait(error.message, seconds);
          else throw new DataError(`${error.message} Run this again later: it goes on from the files that are there.`);
        },
      }),
  };
}

/** The seconds until another try, unless it would fail in the same way. `gh api --include` prints the headers. */
function waitAfter({ message, output }: ProgramError, earlier: number): number | undefined {
  const header = (name: string) => new RegExp(`^${name}: *(.*)`, "im").exec(output)?.[1];
  const asked = secondsToWait(header("retry-after"));
  if (asked > 0) return asked;
  const reset = Math.ceil(Number(header("x-ratelimit-reset")) - Date.now() / 1000);
  if (header("x-ratelimit-remaining") === "0" && reset > 0) return reset;
  if (RATE_LIMIT.test(message)) return FIRST_WAIT.rateLimit * 2 ** earlier;
  return OUTAGE.test(message + output) ? FIRST_WAIT.outage * 2 ** earlier : undefined;
}
