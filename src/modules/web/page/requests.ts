const TIMEOUT_MILLISECONDS = 8000;

export class RequestError extends Error {
  constructor(readonly status: number) {
    super(`The server answered with status ${status}.`);
  }
}

/** Paths are relative, so that the page also works below a path of a proxy. */
export async function getJson<T>(
  path: string,
  query: Record<string, string | number | undefined> = {},
  token: string = '',
): Promise<T> {
  const given = Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  const response = await fetch(`api/${path}?${new URLSearchParams(given)}`, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
    signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
  });
  if (!response.ok) throw new RequestError(response.status);
  return (await response.json()) as T;
}

/** Runs a step again and again while the tab is visible, until the result is called. */
export function poll(milliseconds: number, step: () => Promise<void>, failed: (error: unknown) => void): () => void {
  let stopped = false;
  const run = async (): Promise<void> => {
    if (stopped) return;
    try {
      if (!document.hidden) await step();
      setTimeout(run, milliseconds);
    } catch (error) {
      if (!stopped) failed(error);
      setTimeout(run, 2000);
    }
  };
  void run();
  return () => void (stopped = true);
}
