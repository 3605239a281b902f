const MAX_REMEMBERED_UNITS = 100_000;

/** Remembers a function's answers, and forgets them all when their questions take too much room. */
export function memo<Answer>(
  ask: (text: string) => Answer,
  room = MAX_REMEMBERED_UNITS,
): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  let units = 0;
  return text => {
    let answer = answers.get(text);
    if (answer !== undefined) return answer;
    if (units > room) {
      answers.clear();
      units = 0;
    }
    answer = ask(text);
    // A slice would keep the whole of an old text alive.
    answers.set(structuredClone(text), answer);
    // An entry takes room even for an empty text.
    units += text.length + 8;
    return answer;
  };
}
