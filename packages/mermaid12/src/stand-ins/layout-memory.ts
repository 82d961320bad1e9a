let last: { question: string; answer: unknown } | undefined

/** Gives the last layout again if it had the same input, as it nearly always does for the dark mode. */
export async function sameLayout<Answer>(
  input: unknown,
  layOut: (question: string) => Promise<Answer>,
): Promise<Answer> {
  const question = JSON.stringify(input)
  if (last?.question !== question) last = { question, answer: await layOut(question) }
  return last.answer as Answer
}
