/** Wraps a question to the game so that it is asked at most once in a while, however many pages want the answer. */
export function sharedAnswer<T>(milliseconds: number, ask: () => Promise<T>): () => Promise<T> {
  let answer: Promise<T> | undefined;
  let goodUntil = 0;
  return () => {
    if (answer && performance.now() < goodUntil) return answer;
    goodUntil = Infinity;
    return (answer = ask().finally(() => (goodUntil = performance.now() + milliseconds)));
  };
}
