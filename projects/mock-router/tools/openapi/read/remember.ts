/** A function of one text that works each answer out once. Names repeat in every row. */
export function remember<Result>(work: (key: string) => Result): (key: string) => Result {
  const answers = new Map<string, Result>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, work(key));
    return answers.get(key) as Result;
  };
}
