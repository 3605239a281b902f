/** An answer from api/ with a status outside 200 to 299. */
export class ApiError extends Error {
  override name = 'ApiError';

  constructor(
    message: string,
    /** The HTTP status. */
    readonly status: number,
    /** The answer's parsed JSON, or its text. */
    readonly data?: unknown,
  ) {
    super(message);
  }
}
