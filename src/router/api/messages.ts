// Between the values that pages and handlers use, and web requests and responses.

type Content = {body?: unknown; headers?: Record<string, string>; signal?: AbortSignal};

export function createRequest(
  url: string,
  method: string,
  {body, headers, signal}: Content,
): Request {
  if (body === undefined || isRaw(body)) return new Request(url, {method, body, headers, signal});
  const withType = new Headers(headers);
  if (!withType.has('content-type')) withType.set('content-type', 'application/json');
  return new Request(url, {method, body: JSON.stringify(body), headers: withType, signal});
}

function isRaw(body: unknown): body is NonNullable<RequestInit['body']> {
  const rawTypes = [Uint8Array, ArrayBuffer, Blob, FormData, URLSearchParams];
  return typeof body === 'string' || rawTypes.some(type => body instanceof type);
}

export function responseOf(result: unknown): Response {
  if (result instanceof Response) return result;
  // Through JSON, so that a page never holds the handler's own objects.
  return result === undefined ? new Response(null, {status: 204}) : Response.json(result);
}

/** A response's parsed JSON or its text, and any words in it that say what went wrong. */
export async function readAnswer(response: Response): Promise<{data: unknown; reason: string}> {
  const text = await response.text();
  const isJson = /\bjson\b/.test(response.headers.get('content-type') ?? '');
  const data: unknown = text === '' ? undefined : isJson ? JSON.parse(text) : text;
  const {error, message} = Object(data);
  return {data, reason: [data, error, message].find(value => typeof value === 'string') ?? ''};
}
