/** A fault in the user's files or settings, whose message says all that there is to say. */
export class AppError extends Error {
  override name = 'AppError';
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), {cause: thrown});
}
